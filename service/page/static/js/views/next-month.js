/** The one step from reports to next month's draft. */

import { firstOpenNight, planNextMonth } from "../actions/next-month.js";
import { attempt } from "../api.js";
import { date } from "../format.js";
import { t } from "../texts/index.js";
import { workButton } from "./controls.js";

/** @param {Api.Sector} sector */
export function nextMonthButton(sector, primary = true) {
  return (
    sector.source &&
    workButton(t.nextMonth.plan, () => attempt(() => planNextMonth(sector)), {
      class: primary && "primary",
      title: t.nextMonth.hint(date(firstOpenNight(sector))),
    })
  );
}
