/** The planner's home: a sector, with its orders, its reports and its review. */

import { chooseSector, open, routine, sectors, settingsOf } from "../actions/orders.js";
import { isPlanner } from "../actions/session.js";
import { addressedSector, writeAddress } from "../address.js";
import { h } from "../dom.js";
import { named } from "../format.js";
import { drawIsStale } from "../model/payoffs.js";
import { ROUTINE, workspace, state } from "../state.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import { closureScreen, scheduleDraftScreen } from "./amend.js";
import { additionScreen, shiftScreen } from "./by-hand.js";
import { button, loading, note, plainly, selectField, stepLink, workButton } from "./controls.js";
import { draftScreen } from "./draft.js";
import { runningOutNotes } from "./next-month.js";
import { ordersScreen } from "./orders.js";
import { reportsScreen } from "./reports.js";
import { reviewScreen } from "./review.js";
import { revisionScreen } from "./revisions.js";
import { setupScreen } from "./sector-setup.js";
import { makesSectors, newSector, sectorScreen } from "./sector-form.js";

/** @typedef {import("./shell.js").Screen} Screen */

const TABS = { orders: ordersScreen, reports: reportsScreen, review: reviewScreen };

/** @param {typeof ROUTINE[number]} step @returns {Screen} */
export function routineScreen(step) {
  const all = sectors();
  if (!all) return { title: t.steps[step], body: state.cutOff ? cutOffNote() : loading() };
  const sector = all.find(({ id }) => id === workspace.sectorId) ?? all[0];
  if (!sector && !makesSectors()) return { title: t.steps[step], body: note("info", t.overview.none) };
  if (!sector) {
    if (routine.task?.kind !== "sector" || routine.task.existing) routine.task = newSector();
    return sectorScreen(routine.task);
  }
  if (addressedSector === workspace.sectorId && addressedSector && addressedSector !== sector.id)
    return {
      title: t.steps[step],
      body: note(
        "warning",
        t.nextMonth.noSuchSector,
        " ",
        button(named(sector), () => chooseSector(sector.id), { class: "link" }),
      ),
    };
  chooseSector(sector.id);
  writeAddress(sector);
  const task = step === "orders" && taskScreen(sector);
  if (task) {
    const back = button(`← ${named(sector)}`, () => open(), { class: "quiet back" });
    return { ...task, above: [back, cutOffNote()] };
  }
  const screen = TABS[step](sector);
  return {
    ...screen,
    above: [sectorBar(sector, all), cutOffNote(), h("div.running-out", null, runningOutNotes(sector, all))],
  };
}

const cutOffNote = () => state.cutOff && note("warning", t.problems.unreachable);

/** @param {Api.Sector} sector @returns {Screen | undefined} */
function taskScreen(sector) {
  const { task } = routine;
  if (!isPlanner()) return task?.kind === "revision" ? revisionScreen(sector, task.revision) : undefined;
  if (workspace.draftId) return draftScreen(sector, workspace.draftId);
  switch (task?.kind) {
    case "sector":
      return sectorScreen(task, sector);
    case "schedule":
      return scheduleDraftScreen(sector, task, sectors() ?? []);
    case "close":
      return closureScreen(sector, task);
    case "shift":
      return shiftScreen(sector, task);
    case "add":
      return additionScreen(sector, task);
    case "setup":
      return setupScreen(sector, task);
    case "revision":
      return revisionScreen(sector, task.revision);
  }
}

/** @param {Api.Sector} sector @param {Api.Sector[]} all */
function sectorBar(sector, all) {
  const choices = all.map((each) => [each.id, named(each)]);
  return h(
    "div.sector-bar",
    null,
    all.length > 1
      ? selectField(t.sector.label, "sector", sector.id, choices, chooseSector, {
          apply: plainly,
          unlabelled: true,
        })
      : h("b", null, named(sector)),
    h(
      "div.tabs",
      { role: "navigation", "aria-label": t.sector.label },
      ROUTINE.map((step) => stepLink(step, t.steps[step])),
    ),
    isPlanner() && button(t.sector.settings, () => open(settingsOf(sector)), { class: "quiet" }),
  );
}

/** Leads from a drawn schedule to a draft of the orders. */
export function publishButton() {
  const proceed = () => open({ kind: "schedule" });
  const schedule = stored.schedule();
  return (
    schedule?.start_date &&
    workButton(`${t.amend.useSchedule} →`, proceed, { class: "primary", off: drawIsStale(schedule) })
  );
}
