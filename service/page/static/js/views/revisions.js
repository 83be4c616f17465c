/** Who changed the orders, when and why, and the orders as they then stood. */

import { open, pathOf } from "../actions/orders.js";
import { h } from "../dom.js";
import { count, moment } from "../format.js";
import { live } from "../live.js";
import { t } from "../texts/index.js";
import { draftContents } from "./changes.js";
import { button, loading, section } from "./controls.js";
import { month } from "./month.js";

/** @param {Api.Revision} revision */
const byline = ({ published_by, published_at }) =>
  [published_by, moment(published_at)].filter(Boolean).join(" · ");

/** @param {Api.Revision} entry */
export function revisionItem(entry, opens = true) {
  const { revision, note, added, removed } = entry;
  const title = t.orders.revision(revision);
  return h(
    "li",
    null,
    h(
      "div",
      null,
      h(
        "b",
        null,
        opens ? button(title, () => open({ kind: "revision", revision }), { class: "link" }) : title,
      ),
      note && h("p", null, note),
      h("small", null, t.changes.counts(count(added), count(removed))),
      h("small", null, byline(entry)),
    ),
  );
}

/** @param {Api.Sector} sector @param {number} number @returns {import("./shell.js").Screen} */
export function revisionScreen(sector, number) {
  /** @type {Api.RevisionDetail | undefined} */
  const revision = live(`${pathOf(sector)}/revisions/${number}#${sector.created_at}`, { fixed: true });
  const title = t.orders.revision(number);
  if (!revision) return { title, body: loading() };
  return {
    title: revision.note ? `${title}: ${revision.note}` : title,
    lead: `${byline(revision)} · ${number < sector.revision ? t.orders.superseded : t.orders.inForce}`,
    body: [...draftContents(revision.draft), section(t.orders.asTheyStood, month(sector, number))],
  };
}
