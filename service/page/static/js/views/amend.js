/** The forms that lead to a draft: a drawn schedule, and a closure. */

import { chooseSector, makeDraft, open, sectorGame, sectorPlaces } from "../actions/orders.js";
import { isPlanner } from "../actions/session.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { byName, named, spanText } from "../format.js";
import { addDays, tonight } from "../model/nights.js";
import { drawIsStale } from "../model/payoffs.js";
import { workspace, goTo } from "../state.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import {
  button,
  checkField,
  chip,
  chipGroup,
  empty,
  hint,
  loading,
  note,
  plainly,
  row,
  selectField,
  textField,
  workButton,
} from "./controls.js";
import { makesSectors, newSector } from "./sector-form.js";

/** @typedef {import("./shell.js").Screen} Screen */

const MOST_CHIPS = 30;

/** @param {Api.Sector} sector @returns {Page.Places} empty until they arrive */
export const placesOf = (sector) =>
  (isPlanner() ? sectorGame(sector) : sectorPlaces(sector)) ?? { precincts: [], targets: [] };

/** @param {{note?: string}} form */
export const noteField = (form) =>
  textField(t.amend.note, "/note", form.note, (typed) => (form.note = typed), {
    hint: t.amend.noteHint,
    apply: plainly,
  });

/** @param {string} label @param {string} id @param {string} value @param {(date: string) => unknown} set @param {string} min */
export const dateField = (label, id, value, set, min) =>
  textField(label, id, value, set, { type: "date", min, apply: plainly });

/** @param {Api.Sector} sector @param {Api.DraftRequest} request @param {unknown} ready */
const draftButton = (sector, request, ready) =>
  workButton(t.amend.preview, () => attempt(() => makeDraft(sector, request)), {
    class: "primary",
    off: !ready,
  });

/** @param {Api.Sector} sector @param {{note?: string}} form @param {Api.Sector[]} all @returns {Screen} */
export function scheduleDraftScreen(sector, form, all) {
  const schedule = stored.schedule();
  const screen = { kind: /** @type {const} */ ("task"), title: t.amend.useSchedule };
  if (workspace.scheduleId && !schedule) return { ...screen, body: loading() };
  if (!schedule?.start_date || drawIsStale(schedule)) {
    const draw = button(t.goTo(t.steps.schedule), () => goTo("schedule"), { class: "primary" });
    const why = schedule?.start_date ? t.nextMonth.staleDraw : t.amend.needsDates;
    return { ...screen, body: empty(t.schedule.emptyTitle, why, draw) };
  }
  const last = addDays(schedule.start_date, schedule.period_count * (schedule.days ? 7 : 1) - 1);
  const overlaps =
    sector.last_date && schedule.start_date <= sector.last_date && last >= (sector.first_date ?? "");
  const choices = all.map((each) => [each.id, named(each)]);
  const posts = new Set(placesOf(sector).targets.map(({ id }) => id));
  const otherBorder = posts.size > 0 && stored.game()?.targets.every(({ id }) => !posts.has(id));
  return {
    ...screen,
    lead: t.amend.lead,
    body: h(
      "div.card",
      null,
      h("h2", null, spanText(schedule.start_date, last)),
      hint(schedule.name),
      selectField(t.sector.label, "sector", sector.id, choices, chooseSector, { apply: plainly }),
      otherBorder && note("warning", t.amend.otherBorder(named(sector))),
      makesSectors() &&
        button(t.sector.another, () => open(newSector()), { class: otherBorder ? "primary" : "link" }),
      overlaps && note("warning", t.amend.overlaps),
      noteField(form),
    ),
    actions: draftButton(sector, { schedule_id: schedule.id, note: form.note }, true),
  };
}

/**
 * Chips to press. Of many, only the chosen are chips, and the rest are in a list.
 * @param {string} label
 * @param {Page.Named[]} places
 * @param {string[]} chosen
 */
function picker(label, places, chosen) {
  const toggle = (/** @type {string} */ id) =>
    chosen.includes(id) ? chosen.splice(chosen.indexOf(id), 1) : chosen.push(id);
  const many = places.length > MOST_CHIPS;
  const chips = places
    .filter(({ id }) => !many || chosen.includes(id))
    .map((place) => chip(named(place), chosen.includes(place.id), () => toggle(place.id)));
  if (!many) return chipGroup(label, chips);
  const choices = [["", t.amend.choose], ...byName(places.filter(({ id }) => !chosen.includes(id)))];
  return h(
    "div",
    null,
    selectField(label, `pick-${label}`, "", choices, (id) => id && toggle(id), { apply: plainly }),
    h("div.chips", null, chips),
  );
}

/** @param {Api.Sector} sector @param {import("../actions/orders.js").ClosureForm} form @returns {Screen} */
export function closureScreen(sector, form) {
  const places = placesOf(sector);
  const { targets, precincts, whole_sector, first_date } = form;
  const last_date =
    form.last_date ||
    (!whole_sector && sector.last_date && sector.last_date > first_date ? sector.last_date : first_date);
  const closure = {
    first_date,
    last_date,
    ...(whole_sector
      ? { whole_sector }
      : { ...(targets.length && { targets }), ...(precincts.length && { precincts }) }),
  };
  const backwards = last_date < first_date;
  const ready = (targets.length || precincts.length || whole_sector) && first_date && !backwards;
  return {
    kind: "task",
    title: t.amend.close,
    lead: t.amend.closeLead,
    body: h(
      "div.card",
      null,
      checkField(
        t.byHand.wholeSector,
        "whole-sector",
        Boolean(whole_sector),
        (on) => (form.whole_sector = on),
        {
          hint: t.byHand.wholeSectorHint,
          apply: plainly,
        },
      ),
      !whole_sector && picker(t.amend.posts, places.targets, targets),
      !whole_sector && picker(t.amend.precincts, places.precincts, precincts),
      row(
        dateField(
          t.amend.first,
          "first-night",
          first_date,
          (day) => (form.first_date = day),
          tonight(sector),
        ),
        dateField(t.amend.last, "last-night", last_date, (day) => (form.last_date = day), first_date),
      ),
      backwards && h("p.fault", null, t.amend.backwards),
      noteField(form),
    ),
    actions: draftButton(sector, { closures: [closure], note: form.note }, ready),
  };
}
