/** The orders in force, with what waits and what has changed beside them. */

import { makeDraft, open, openDraft, pathOf, revisions, routine } from "../actions/orders.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { count, date, moment } from "../format.js";
import { live } from "../live.js";
import { addDays, tonight } from "../model/nights.js";
import { workspace, goTo } from "../state.js";
import { t } from "../texts/index.js";
import { closureLine } from "./changes.js";
import { button, empty, note, workButton } from "./controls.js";
import { month } from "./month.js";
import { nextMonthButton } from "./next-month.js";
import { revisionItem } from "./revisions.js";
import { shortList } from "./short-list.js";
import { placesOf } from "./amend.js";

const RUNS_OUT_DAYS = 7;

/** @param {Api.Sector} sector @returns {import("./shell.js").Screen} */
export function ordersScreen(sector) {
  if (!sector.revision) return { title: t.orders.title, body: [waitingDrafts(sector), nothingYet()] };
  const last = sector.last_date ?? "";
  const runsOut = last < addDays(tonight(sector), RUNS_OUT_DAYS);
  const close = () =>
    open({ kind: "close", targets: [], precincts: [], first_date: tonight(sector), last_date: "" });
  const until = last && (last < tonight(sector) ? t.orders.ended : t.orders.until)(date(last));
  return {
    title: t.orders.title,
    lead: [t.orders.revision(sector.revision), until].filter(Boolean).join(" · "),
    body: [
      h("div", { role: "status" }, routine.published && note("info", t.orders.published(routine.published))),
      h(
        "div.actions.routine-actions",
        null,
        workButton(t.amend.close, close, { class: !runsOut && "primary" }),
        nextMonthButton(sector, runsOut),
      ),
      waitingDrafts(sector),
      h("div.with-aside", null, month(sector), h("aside", null, closures(sector), history(sector))),
    ],
  };
}

function nothingYet() {
  const next = workspace.scheduleId
    ? button(t.amend.useSchedule, () => open({ kind: "schedule" }), { class: "primary" })
    : button(t.orders.setUp, () => goTo(workspace.region ? "patrols" : "region"), { class: "primary" });
  return empty(t.orders.emptyTitle, t.orders.emptyText, next);
}

/** @param {string} title @param {string} key @param {import("../dom.js").Tag[]} items @param {number} [many] */
function listCard(title, key, items, many = 4) {
  const [shown, more] = shortList(key, items, many);
  return (
    items.length > 0 &&
    h("section.card", { "aria-label": title }, h("h2", null, title), h("ul.shelf", null, shown), more)
  );
}

/** @param {Api.Sector} sector */
function waitingDrafts(sector) {
  /** @type {Api.DraftSummary[]} */
  const drafts = live(`${pathOf(sector)}/drafts?limit=50`)?.items ?? [];
  const items = drafts
    .filter((each) => each.job_status === "succeeded" && !each.published_as)
    .map(({ id, note, author, created_at, base_revision, added = 0, removed = 0 }) =>
      h(
        "li",
        null,
        h(
          "div",
          null,
          h("b", null, note ?? t.changes.counts(count(added), count(removed))),
          base_revision !== sector.revision && h("span.tag.warning", null, t.drafts.outOfDate),
          h("small", null, [author, moment(created_at)].filter(Boolean).join(" · ")),
        ),
        button(t.saved.open, () => openDraft(sector.id, id)),
      ),
    );
  return listCard(t.drafts.waiting, "drafts", items, 2);
}

/** @param {Api.Sector} sector */
function closures(sector) {
  const current = (sector.closures ?? []).filter(({ last_date }) => last_date >= tonight(sector));
  const items = current.map((closure) => {
    const { what, when } = closureLine(closure, placesOf(sector));
    const lift = () => attempt(() => makeDraft(sector, { lift: [closure.id], note: t.amend.lifted(what) }));
    return h(
      "li",
      null,
      h("div", null, h("b", null, what), h("small", null, when)),
      workButton(t.amend.lift, lift, { "aria-label": `${t.amend.lift}: ${what}` }),
    );
  });
  return listCard(t.orders.closed, "closures", items);
}

/** @param {Api.Sector} sector */
function history(sector) {
  const items = (revisions(sector) ?? []).map((each) => revisionItem(each));
  return listCard(t.orders.history, "revisions", items);
}
