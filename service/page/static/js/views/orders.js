/** The orders in force, with what waits and what has changed beside them. */

import { draftGathered, makeDraft, open, openDraft, pathOf, revisions, routine } from "../actions/orders.js";
import { isPlanner } from "../actions/session.js";
import { attempt, write } from "../api.js";
import { h } from "../dom.js";
import { count, date, moment, nightText } from "../format.js";
import { live, reread } from "../live.js";
import { tonight } from "../model/nights.js";
import { workspace, goTo } from "../state.js";
import { t } from "../texts/index.js";
import { closureLine } from "./changes.js";
import { failingNotices } from "./contacts.js";
import { button, empty, hint, note, workButton } from "./controls.js";
import { month } from "./month.js";
import { nextMonthButton, redrawOffer } from "./next-month.js";
import { revisionItem } from "./revisions.js";
import { shortList } from "./short-list.js";
import { placesOf } from "./amend.js";

/** @param {Api.Sector} sector @returns {import("./shell.js").Screen} */
export function ordersScreen(sector) {
  if (!sector.revision && !isPlanner())
    return { title: t.orders.title, body: empty(t.orders.emptyTitle, t.shifts.nothingYet) };
  if (!sector.revision) return { title: t.orders.title, body: [waitingDrafts(sector), nothingYet(sector)] };
  const last = sector.last_date ?? "";
  const add = () => open({ kind: "add", pair: "", target: "", date: tonight(sector) });
  const close = () =>
    open({ kind: "close", targets: [], precincts: [], first_date: tonight(sector), last_date: "" });
  const until = last && (last < tonight(sector) ? t.orders.ended : t.orders.until)(date(last));
  return {
    title: t.orders.title,
    lead: [t.orders.revision(sector.revision), until].filter(Boolean).join(" · "),
    body: [
      h(
        "div",
        { role: "status" },
        routine.published && note("info", t.orders.published(routine.published)),
        redrawOffer(sector),
      ),
      isPlanner() &&
        h(
          "div.actions.routine-actions",
          null,
          workButton(t.amend.close, close, { class: !sector.running_out && "primary" }),
          workButton(t.byHand.add, add),
          nextMonthButton(sector, Boolean(sector.running_out)),
          setupButton(),
        ),
      waitingChanges(sector),
      isPlanner() && [failingNotices(sector), waitingDrafts(sector)],
      h(
        "div.with-aside",
        null,
        month(sector),
        h("aside", null, unseenChanges(sector), closures(sector), history(sector)),
      ),
    ],
  };
}

const setupButton = () => workButton(t.sectorSetup.change, () => open({ kind: "setup" }));

/** @param {Api.Sector} sector */
function waitingChanges(sector) {
  const items = routine.waiting.map((each, index) =>
    h(
      "li",
      null,
      h("div", null, each.text),
      button("✕", () => routine.waiting.splice(index, 1), {
        class: "quiet icon",
        "aria-label": t.removeThis(each.text),
      }),
    ),
  );
  const draft = workButton(t.amend.preview, () => attempt(() => draftGathered(sector, {})), {
    class: "primary",
  });
  const title = t.byHand.waiting;
  return (
    items.length > 0 &&
    h(
      "section.card",
      { "aria-label": title },
      h("h2", null, title),
      hint(t.byHand.waitingHint),
      h("ul.shelf", null, items),
      draft,
    )
  );
}

/** @param {Api.Sector} sector */
function nothingYet(sector) {
  if (sector.setup_version)
    return empty(t.orders.emptyTitle, t.nextMonth.hint, nextMonthButton(sector), setupButton());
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
    .map(
      ({
        id,
        note,
        author,
        automatic,
        created_at,
        base_revision,
        setup_version = sector.setup_version,
        added = 0,
        removed = 0,
      }) =>
        h(
          "li",
          null,
          h(
            "div",
            null,
            h(
              "b",
              null,
              note ??
                (automatic ? t.nextMonth.automatic : undefined) ??
                t.changes.counts(count(added), count(removed)),
            ),
            (base_revision !== sector.revision || setup_version !== sector.setup_version) &&
              h("span.tag.warning", null, t.drafts.outOfDate),
            h("small", null, [author, moment(created_at)].filter(Boolean).join(" · ")),
          ),
          button(t.saved.open, () => openDraft(sector.id, id)),
        ),
    );
  return listCard(t.drafts.waiting, "drafts", items, 2);
}

/** @param {Api.Sector} sector */
function unseenChanges(sector) {
  /** @type {Api.UnseenChanges[]} */
  const stations = live(`${pathOf(sector)}/unseen-changes`)?.items ?? [];
  const items = stations.map(({ precinct, name = precinct, changes, first_starts_at, seen_at }) => {
    const told = async () => {
      await write("PUT", `${pathOf(sector)}/receipt`, { revision: sector.revision, precincts: [precinct] });
      await reread();
    };
    return h(
      "li",
      { "data-key": precinct },
      h(
        "div",
        null,
        h("b", null, name),
        h("small", null, t.unseen.changes(count(changes), nightText(first_starts_at.slice(0, 10)))),
        h("small", null, seen_at ? t.unseen.last(moment(seen_at)) : t.unseen.never),
      ),
      isPlanner() &&
        workButton(t.unseen.told, () => attempt(told), { "aria-label": `${t.unseen.told}: ${name}` }),
    );
  });
  return listCard(t.unseen.title, "unseen", items);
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
      isPlanner() && workButton(t.amend.lift, lift, { "aria-label": `${t.amend.lift}: ${what}` }),
    );
  });
  return listCard(t.orders.closed, "closures", items);
}

/** @param {Api.Sector} sector */
function history(sector) {
  const items = (revisions(sector) ?? []).map((each) => revisionItem(each));
  return listCard(t.orders.history, "revisions", items);
}
