/** Four weeks of orders, as they stand or as they stood. */

import { open, routine, shiftsPath } from "../actions/orders.js";
import { isPlanner } from "../actions/session.js";
import { h } from "../dom.js";
import { date, nameOf, named, nightText, spanText } from "../format.js";
import { live } from "../live.js";
import { addDays, hasBegun, tonight, weekOf } from "../model/nights.js";
import { workspace, refresh, state } from "../state.js";
import { t } from "../texts/index.js";
import { placesOf } from "./amend.js";
import { button, hint, loading, plainly, selectField } from "./controls.js";
import { downloads, shiftList } from "./shift-list.js";
import { datedNights, weekTable } from "./week-table.js";

export const NIGHTS = 28;
const PHONE = matchMedia("screen and (max-width: 700px)");
PHONE.addEventListener("change", refresh);

/**
 * @param {string} first
 * @param {(first: string) => unknown} turn
 * @param {string} earliest
 * @param {string} latest
 */
export function pager(first, turn, earliest, latest) {
  const last = addDays(first, NIGHTS - 1);
  const arrow = (/** @type {string} */ sign, /** @type {string} */ label, days = NIGHTS, off = false) =>
    button(sign, () => turn(addDays(first, days)), { class: "icon", "aria-label": label, title: label, off });
  return h(
    "div.turner",
    null,
    arrow("←", t.schedule.earlier, -NIGHTS, first <= earliest),
    h("h2", null, spanText(first, last)),
    arrow("→", t.schedule.later, NIGHTS, last >= latest),
  );
}

/** This week and the next three, or else the nearest four that have orders. @param {Api.Sector} sector */
function usualStart(sector) {
  const today = tonight(sector);
  const { first_date = today, last_date = today } = sector;
  const wanted = last_date < today ? addDays(last_date, 7 - NIGHTS) : today;
  return wanted < first_date ? first_date : wanted;
}

/** @param {Api.Sector} sector @param {number} [revision] an earlier one, which cannot be amended */
export function month(sector, revision = undefined) {
  const first = weekOf(routine.from ?? usualStart(sector), sector.source?.options.start_date);
  const query = { first_date: first, last_date: addDays(first, NIGHTS - 1), revision };
  /** @type {Api.Orders | undefined} */
  const orders = live(shiftsPath(sector, query));
  const { precincts } = placesOf(sector);
  const amendable = !revision && isPlanner();
  const precinct = precincts.find(({ id }) => id === workspace.precinct)?.id;
  const choices = [["", t.schedule.allPrecincts], ...precincts.map((each) => [each.id, named(each)])];
  const shifts = orders?.shifts.filter((shift) => !precinct || shift.precincts.includes(precinct)) ?? [];
  return h(
    "article.paper.month",
    null,
    h(
      "div.toolbar",
      null,
      pager(first, (from) => (routine.from = from), sector.first_date ?? first, sector.last_date ?? first),
      selectField(t.schedule.show, "precinct", precinct ?? "", choices, (id) => (workspace.precinct = id), {
        apply: plainly,
        unlabelled: true,
      }),
    ),
    amendable && !PHONE.matches && !state.printing && !shifts.every(hasBegun) && hint(t.orders.pressOne),
    orders ? weeksOf(shifts, orders, first, (shift) => marks(shift, orders, amendable)) : loading(),
    h("div.toolbar", null, downloads(sector, { ...query, precinct, revision: revision ?? orders?.revision })),
    h("p.confidential", null, t.schedule.confidential, orders && ` · ${t.orders.revision(orders.revision)}`),
  );
}

/** @param {Api.OrderedShift} shift @param {Page.Places} places @param {boolean} amendable */
function marks(shift, places, amendable) {
  const amend = () => open({ kind: "shift", shift, places, target: shift.target, date: shift.date });
  const label = t.amend.shift(nameOf(places.targets, shift.target), nightText(shift.date));
  return [
    (shift.by_hand || shift.replaces) &&
      h("span.tag", null, shift.by_hand ? t.orders.byHand : t.orders.amended),
    hasBegun(shift)
      ? h("span.begun")
      : amendable &&
        !state.printing &&
        button("✎", amend, { class: "amend", "aria-label": label, title: label }),
  ];
}

/**
 * A table for each week, or on a phone a list.
 * @param {Api.OrderedShift[]} shifts
 * @param {Page.Places} places
 * @param {string} [start] a day on which a week starts
 * @param {import("./shift-list.js").Mark} [mark]
 */
export function weeksOf(shifts, places, start, mark) {
  const weeks = [...new Set(shifts.map((shift) => weekOf(shift.date, start)))].sort();
  if (!weeks.length) return hint(t.orders.noShifts);
  return weeks.map((first) => {
    const title = t.orders.weekFrom(date(first, { day: "numeric", month: "long" }));
    const own = shifts.filter((shift) => weekOf(shift.date, start) === first);
    const duties = own.map((shift) => ({ ...shift, pair: shift.precincts, night: shift.date }));
    return h(
      "section.week",
      null,
      h("h3", null, title),
      PHONE.matches
        ? shiftList(own, places, mark)
        : weekTable(title, datedNights(first), duties, places, mark),
    );
  });
}
