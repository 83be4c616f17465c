/** A schedule's weeks, each as a table of pairs by nights and then shift by shift. */

import { h } from "../dom.js";
import { DAYS, count, date, nameOf, pairName } from "../format.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { button, hint, table } from "./controls.js";
import { datedNights, position, positions, weekTable } from "./week-table.js";

const WEEKS_ON_SCREEN = 5;
const MOST_LISTED = 21; // shifts in a week; a longer list would only repeat the table, for pages

/** @typedef {Api.Shift & import("./week-table.js").Duty} Duty */

/**
 * Seven nights make a table where the game has no days.
 * @param {Api.Schedule} schedule
 * @param {Page.Places} places
 * @param {string} [precinct]
 */
export function weeks(schedule, places, precinct) {
  const size = schedule.days ? 1 : 7;
  const total = Math.ceil(schedule.periods.length / size);
  const first = state.printing ? 0 : state.firstTable;
  const last = state.printing ? total : Math.min(total, first + WEEKS_ON_SCREEN);
  const turn = (/** @type {string} */ label, /** @type {number} */ to) =>
    button(label, () => (state.firstTable = to), { off: to < 0 || to >= total });
  return [
    total > WEEKS_ON_SCREEN &&
      h(
        "div.actions.pager",
        null,
        turn(`← ${t.schedule.earlier}`, first - WEEKS_ON_SCREEN),
        t.schedule.page(count(first + 1), count(last), count(total)),
        turn(`${t.schedule.later} →`, first + WEEKS_ON_SCREEN),
      ),
    ...Array.from({ length: last - first }, (_, offset) => {
      const index = first + offset;
      const periods = schedule.periods.slice(index * size, (index + 1) * size);
      return week(periods, nightsOf(periods, schedule.days), index + 1, places, precinct);
    }),
  ];
}

/**
 * @param {Api.Period[]} periods
 * @param {Page.Day[] | undefined} days
 * @returns {import("./week-table.js").Night[]}
 */
function nightsOf(periods, days) {
  const start = periods[0].start_date;
  if (!days)
    return start
      ? datedNights(start, periods.length)
      : periods.map(({ number }) => ({ key: String(number), label: `${t.night} ${number}` }));
  if (!start)
    return DAYS.filter((day) => days.includes(day)).map((key) => ({ key, label: t.shortDays[key] }));
  return datedNights(start).filter(({ key }) => days.includes(DAYS[(new Date(key).getUTCDay() + 6) % 7]));
}

/**
 * @param {Api.Period[]} periods
 * @param {import("./week-table.js").Night[]} nights
 * @param {number} number
 * @param {Page.Places} places
 * @param {string} [precinct]
 */
function week(periods, nights, number, places, precinct) {
  const duties = periods
    .flatMap(({ number: period, patrols }) =>
      patrols.flatMap(({ precincts: pair, shifts }) =>
        shifts.map((shift) => ({ ...shift, pair, night: shift.date ?? shift.day ?? String(period) })),
      ),
    )
    .filter(({ pair }) => !precinct || pair.includes(precinct));
  const start = periods[0].start_date;
  const title = start
    ? t.schedule.weekFrom(number, date(start, { dateStyle: "long" }))
    : t.schedule.week(number);
  return h(
    "section.week",
    null,
    h("h3", null, title),
    duties.length
      ? [
          weekTable(title, nights, duties, places),
          duties.length > MOST_LISTED ? positions(duties, places) : dutyList(nights, duties, places),
        ]
      : hint(t.schedule.noShifts),
  );
}

/**
 * @param {import("./week-table.js").Night[]} nights
 * @param {Duty[]} duties
 * @param {Page.Places} places
 */
function dutyList(nights, duties, places) {
  const rows = nights.flatMap(({ key, label }) =>
    duties
      .filter((duty) => duty.night === key)
      .map((duty) => {
        const where = places.targets.find((post) => post.id === duty.target)?.location;
        const undated = duty.day ? t.days[duty.day] : label;
        return [
          duty.date ? date(duty.date, { weekday: "long", day: "numeric", month: "long" }) : undated,
          nameOf(places.targets, duty.target),
          pairName(places, duty.pair),
          where && position(where),
        ];
      }),
  );
  return table([t.night, t.post, t.pair, t.schedule.position], rows, "duties");
}
