/** The one step from reports to next month's draft, and the notes that ask for it. */

import { chooseSector, plan, routine } from "../actions/orders.js";
import { isPlanner } from "../actions/session.js";
import { attempt } from "../api.js";
import { date, named, spanText } from "../format.js";
import { addDays } from "../model/nights.js";
import { t } from "../texts/index.js";
import { button, note, workButton } from "./controls.js";

/** @param {Api.Sector} sector */
export function nextMonthButton(sector, primary = true) {
  return (
    isPlanner() &&
    Boolean(sector.source || sector.setup_version) &&
    workButton(t.nextMonth.plan, () => attempt(() => plan(sector, { note: t.nextMonth.title })), {
      class: primary && "primary",
      title: t.nextMonth.hint,
    })
  );
}

/** Of every sector, since a planner looks at one at a time. @param {Api.Sector} shown @param {Api.Sector[]} all */
export const runningOutNotes = (shown, all) =>
  all
    .filter(({ running_out }) => running_out)
    .map((sector) => {
      const { nights_left = 0, gap, today } = sector;
      const said = nights_left
        ? t.nextMonth.runningOut(named(sector), date(addDays(today, nights_left - 1)))
        : t.nextMonth.ranOut(named(sector));
      const fill =
        gap && workButton(t.nextMonth.fillGap, () => attempt(() => plan(sector, gap)), { class: "link" });
      const there =
        sector !== shown && button(t.saved.open, () => chooseSector(sector.id), { class: "link" });
      return note("warning", said, " ", there || (isPlanner() && (fill || t.nextMonth.planIt)));
    });

/** @param {Api.PlanRequest} weeks */
export const redrawText = ({ first_date = "", last_date = "" }) =>
  t.nextMonth.worthRedrawing(spanText(first_date, last_date));

/** @param {Api.Sector} sector */
export function redrawOffer(sector) {
  const weeks = routine.redraw;
  const redraw = () => attempt(() => plan(sector, { ...weeks, note: t.nextMonth.redrawn }));
  return weeks && note("info", redrawText(weeks), " ", workButton(t.nextMonth.redraw, redraw));
}
