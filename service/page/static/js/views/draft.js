/** A draft, to publish or discard. */

import { discardDraft, makeDraft, open, publish, revisions, routine } from "../actions/orders.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { moment } from "../format.js";
import { isGone, live } from "../live.js";
import { requestOf } from "../model/changes.js";
import { t } from "../texts/index.js";
import { draftContents } from "./changes.js";
import { button, empty, loading, note, workButton } from "./controls.js";
import { revisionItem } from "./revisions.js";

/** @param {Api.Sector} sector @param {string} id @returns {import("./shell.js").Screen} */
export function draftScreen(sector, id) {
  const path = `/v1/drafts/${id}`;
  /** @type {Api.Draft | undefined} */
  const made = live(path, { fixed: true });
  const { title } = t.drafts;
  if (isGone(path))
    return {
      title,
      body: empty(
        t.drafts.goneTitle,
        t.drafts.gone,
        button(t.goTo(t.steps.orders), () => open()),
      ),
    };
  if (!made) return { title, body: loading() };
  const since = (revisions(sector) ?? []).filter(({ revision }) => revision > made.base_revision);
  const published = since.find(({ draft_id }) => draft_id === id);
  const late = made.publish_by && Date.parse(made.publish_by) <= Date.now();
  const stale = sector.revision > made.base_revision || late || routine.refusedDraft === id;
  const again = () => attempt(() => makeDraft(sector, requestOf(made), id));
  const standing = published
    ? note("info", t.drafts.publishedAs(published.revision))
    : stale &&
      note(
        "warning",
        h("strong", null, since.length ? t.drafts.stale : t.drafts.late),
        h(
          "ul.shelf",
          null,
          since.map((each) => revisionItem(each, false)),
        ),
      );
  return {
    kind: made.schedule_id ? undefined : "task",
    title: made.note ? `${title}: ${made.note}` : title,
    lead: [made.author, moment(made.created_at), !published && t.drafts.notInForce]
      .filter(Boolean)
      .join(" · "),
    body: [h("div", { role: "status" }, standing), ...draftContents(made)],
    actions: !published && [
      workButton(t.drafts.discard, () => attempt(() => discardDraft(id))),
      stale
        ? workButton(t.drafts.again, again, { class: "primary", id: "draft-again" })
        : workButton(t.drafts.publish, () => attempt(() => publish(made)), {
            class: "primary",
            id: "publish",
          }),
    ],
  };
}
