/** The review's plots. They are plain elements, so that they fit a phone and a page alike. */

import { h } from "../dom.js";
import { count, date } from "../format.js";
import { largest } from "../map/colours.js";
import { daysBetween } from "../model/nights.js";
import { t } from "../texts/index.js";

const OUTCOMES = /** @type {const} */ (["done", "moved", "missed", "unreported"]);
const MOST_COLUMNS = 60; // with more weeks, several share a column

/** @param {[string, string][]} entries a class and what it means */
export const key = (entries) =>
  h(
    "ul.key",
    null,
    entries.map(([kind, meaning]) => h("li", null, h(`i.${kind}`), meaning)),
  );

export const outcomeKey = () => key(OUTCOMES.map((outcome) => [outcome, t.review.outcomes[outcome]]));

/** @param {Api.Tally} tally */
const tallyText = (tally) =>
  OUTCOMES.map((outcome) => `${t.review.outcomes[outcome]}: ${count(tally[outcome])}`).join(", ");

/** @param {Api.Tally} tally */
export const stack = (tally) =>
  h(
    "span.stack",
    { title: tallyText(tally) },
    OUTCOMES.map(
      (outcome) => tally[outcome] > 0 && h(`i.${outcome}`, { style: { flex: String(tally[outcome]) } }),
    ),
  );

/** @param {Api.ReviewedWeek[]} weeks */
export function weeksPlot(weeks) {
  const number = (/** @type {Api.ReviewedWeek} */ week) =>
    daysBetween(weeks[0].first_date, week.first_date) / 7;
  const last = weeks[weeks.length - 1];
  const size = Math.ceil((number(last) + 1) / MOST_COLUMNS);
  const columns = Array.from({ length: Math.floor(number(last) / size) + 1 }, () => ({
    ordered: 0,
    done: 0,
    moved: 0,
    missed: 0,
    unreported: 0,
  }));
  for (const week of weeks)
    for (const name of /** @type {const} */ (["ordered", ...OUTCOMES]))
      columns[Math.floor(number(week) / size)][name] += week.shifts[name];
  const most = largest(columns.map((column) => column.ordered));
  const title = t.review.byWeeks(size, count(size));
  return h(
    "figure.weeks",
    null,
    h("h3", null, title),
    h(
      "div.weeks-plot",
      { role: "img", "aria-label": title },
      h("div.weeks-scale", null, h("span", null, count(most)), h("span", null, count(0))),
      columns.map((column) =>
        h("div", { style: { height: `${(100 * column.ordered) / most}%` } }, stack(column)),
      ),
    ),
    h(
      "div.axis",
      null,
      h("span", null, date(weeks[0].first_date)),
      weeks.length > 1 && h("span", null, date(last.first_date)),
    ),
    outcomeKey(),
  );
}

/**
 * A dot on the line of its interval. What runs past `most` ends in an arrow.
 * @param {{value?: number, low: number, high?: number}} interval
 * @param {number} most
 * @param {{expected?: number, rule?: number, power?: number}} [marks] a `power` of 2 gives a square-root scale
 */
export function intervalBar({ value, low, high = Infinity }, most, { expected, rule, power = 1 } = {}) {
  const at = (/** @type {number} */ amount) => `${100 * Math.min(1, amount / (most || 1)) ** (1 / power)}%`;
  const point = (/** @type {string} */ kind, /** @type {number | undefined} */ amount) =>
    amount !== undefined && h(`i.${kind}`, { style: { left: at(amount) } });
  return h(
    "span.track",
    null,
    point("rule", rule),
    h("i.interval", {
      class: high > most && "open",
      style: { left: at(low), right: `calc(100% - ${at(high)})` },
    }),
    point("expected", expected),
    point("value", value),
  );
}

/** @param {number} most @param {(value: number) => string} format */
export const axis = (most, format, power = 1) =>
  h(
    "span.axis",
    null,
    [0, most / 2 ** power, most].map((value) => h("span", null, format(value))),
  );

/**
 * The next round number, whose half is round too.
 * @param {number} value
 */
export function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(value || 1));
  return power * ([1, 2, 3, 4, 6, 8].find((step) => step * power >= value) ?? 10);
}
