/** A week as the paper's Table 1, with pairs down and posts across, and then shift by shift. */

import { h } from "../dom.js";
import { DAYS, count, date, nameOf, named, pairName } from "../format.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { button, hint, scroller, table } from "./controls.js";

const WEEKS_ON_SCREEN = 5;
const MOST_POSTS_ACROSS = 14; // past it, posts that nobody guards are left out

/** @typedef {Api.Shift & {pair: Page.Pair, period: number}} Duty */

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
      return week(schedule.periods.slice(index * size, (index + 1) * size), index + 1, places, precinct);
    }),
  ];
}

/**
 * @param {Api.Period[]} periods
 * @param {number} number
 * @param {Page.Places} places
 * @param {string} [precinct]
 */
function week(periods, number, places, precinct) {
  const duties = periods
    .flatMap(({ number: period, patrols }) =>
      patrols.flatMap(({ precincts: pair, shifts }) => shifts.map((shift) => ({ ...shift, pair, period }))),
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
      ? [scroller(title, grid(duties, places, precinct)), dutyList(duties, places)]
      : hint(t.schedule.noShifts),
  );
}

/** @param {Duty} duty */
function shortNight(duty) {
  if (duty.date) return date(duty.date, { weekday: "short", day: "numeric" });
  return duty.day ? t.shortDays[duty.day] : `${t.night} ${duty.period}`;
}

/**
 * @param {Duty[]} duties
 * @param {Page.Places} places
 * @param {string} [precinct]
 */
function grid(duties, places, precinct) {
  const pairs = new Map(duties.map(({ pair }) => [JSON.stringify(pair), pair]));
  const reached = places.targets.filter(
    (post) => !precinct || duties.some(({ pair }) => pair.includes(post.precinct)),
  );
  const guarded = new Set(duties.map((duty) => duty.target));
  const posts = reached.length > MOST_POSTS_ACROSS ? reached.filter((post) => guarded.has(post.id)) : reached;
  const rows = [...pairs].map(([key, pair]) => {
    const own = duties.filter((duty) => JSON.stringify(duty.pair) === key);
    const nights = (/** @type {Page.Post} */ post) =>
      own.filter((duty) => duty.target === post.id).map((duty) => h("span.night", null, shortNight(duty)));
    return [pairName(places, pair), ...posts.map(nights)];
  });
  return table([t.pair, ...posts.map(named)], rows, posts.length > MOST_POSTS_ACROSS ? "grid broad" : "grid");
}

/** @param {Duty[]} duties @param {Page.Places} places */
function dutyList(duties, places) {
  const order = (/** @type {Duty} */ duty) =>
    duty.date ? Date.parse(duty.date) : duty.day ? DAYS.indexOf(duty.day) : duty.period;
  const rows = duties
    .toSorted((a, b) => order(a) - order(b))
    .map((duty) => {
      const where = places.targets.find((post) => post.id === duty.target)?.location;
      return [
        duty.date
          ? date(duty.date, { weekday: "long", day: "numeric", month: "long" })
          : duty.day
            ? t.days[duty.day]
            : shortNight(duty),
        nameOf(places.targets, duty.target),
        pairName(places, duty.pair),
        where && `${where.lat.toFixed(4)}, ${where.lon.toFixed(4)}`,
      ];
    });
  return table([t.night, t.post, t.pair, t.schedule.position], rows, "duties");
}
