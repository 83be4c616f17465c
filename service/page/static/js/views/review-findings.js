/** The review's account of the border: findings, all crossings, and arrests before and after. */

import { h } from "../dom.js";
import { amount, count, date, list, nameOf, named, percent } from "../format.js";
import { largest } from "../map/colours.js";
import { sheetMap } from "../map/sheet-map.js";
import { t } from "../texts/index.js";
import { chip, hint, note, scroller, section, table } from "./controls.js";
import { axis, intervalBar, key, roundUp } from "./review-plots.js";
import { briefList, shortList } from "./short-list.js";

const POWER = 2; // of the rates' scale, so that one busy post does not squash all the others

/** @type {string | undefined} */
let chosenCrime;

/** @param {number} value of people, which has no use for decimals or for a fourth digit */
export const roughly = (value) => count(Number(Math.round(value).toPrecision(3)));
/** @param {number} value */
const rate = (value) => amount(Number(value.toFixed(value < 0.1 ? 3 : value < 10 ? 2 : 1)));

/** @param {{low: number, high: number}} interval @param {(value: number) => string} format */
export const span = ({ low, high }, format) => t.review.span(format(low), format(high));

/** @param {Api.Review} review @param {string | undefined} crime */
const crimeName = (review, crime) => (crime ? nameOf(review.crimes, crime) : t.review.allCrimes);

/**
 * With one crime, the total would repeat it.
 * @template T
 * @param {T[]} byCrime
 * @param {T | undefined} total
 */
const withTotal = (byCrime, total) => (total && byCrime.length > 1 ? [...byCrime, total] : byCrime);

/** @param {Api.FindingRate} rate */
function surprise({ low, high, expected = low }) {
  const [sign, title] = expected < low ? ["▲", t.review.more] : ["▼", t.review.fewer];
  return (expected < low || expected > high) && h("span.surprise", { role: "img", title }, sign);
}

/** @param {Api.Review} review */
export function findingsSection(review) {
  const crime = review.crimes.find(({ id }) => id === chosenCrime)?.id;
  const rates = crime
    ? review.findings.filter((each) => each.crime === crime)
    : review.targets.flatMap((post) => post.findings ?? []);
  if (!rates.length) return undefined;
  const title =
    review.crimes.length > 1 ? `${t.review.findings}: ${crimeName(review, crime)}` : t.review.findings;
  const values = new Map(rates.map((each) => [each.target, each.value]));
  const posts = review.targets.map((post) => {
    const value = values.get(post.id);
    return { ...post, value, note: value === undefined ? t.review.notCounted : rate(value) };
  });

  // By the interval's lower end, so that one lucky night does not put a post first.
  const ranked = rates.toSorted((a, b) => b.low - a.low || b.nights - a.nights);
  const [shown, more] = briefList("review findings", ranked, 14);
  const highest = largest(shown.flatMap(({ value, expected = 0 }) => [value, expected]));
  const most = roundUp(Math.min(largest(shown.map((each) => each.high)), 2 * highest || Infinity));
  const rows = shown.map((each) => [
    nameOf(review.targets, each.target),
    intervalBar(each, most, { expected: each.expected, power: POWER }),
    [surprise(each), rate(each.value), h("small", null, span(each, rate))],
    each.expected === undefined ? "" : rate(each.expected),
    amount(Number(each.nights.toFixed(1))),
  ]);
  const headings = [t.post, axis(most, rate, POWER), t.review.found, t.review.expected, t.review.nights];
  const map = sheetMap(title, posts);
  return section(
    title,
    hint(t.review.findingsHint),
    review.crimes.length > 1 &&
      h(
        "div.chips",
        { role: "group", "aria-label": t.review.crime },
        [undefined, ...review.crimes.map(({ id }) => id)].map((id) =>
          chip(crimeName(review, id), id === crime, () => (chosenCrime = id)),
        ),
      ),
    h(
      "div.halves.findings",
      null,
      map &&
        h(
          "figure",
          null,
          map,
          key([
            ["disc", t.review.discs],
            ["cross", t.review.notCounted],
          ]),
        ),
      h(
        "div",
        null,
        scroller(title, table(headings, rows, "intervals rates")),
        key([
          ["value", t.review.found],
          ["interval", t.review.interval],
          ["expected", t.review.expectedKey],
        ]),
        more,
      ),
    ),
  );
}

/** @param {Api.Review} review */
export function crossingsSection(review) {
  const all = withTotal(review.crossings, review.all_crossings);
  const most = roundUp(largest(all.map((each) => each.high)));
  const rows = all.map((each) => [
    crimeName(review, each.crime),
    intervalBar(each, most),
    [roughly(each.value), h("small", null, span(each, roughly))],
    count(each.met),
    each.share_met && [percent(each.share_met.value), h("small", null, span(each.share_met, percent))],
  ]);
  const headings = [t.review.crime, axis(most, count), t.review.estimated, t.review.met, t.review.shareMet];
  const names = new Map(review.targets.map((post) => [post.id, named(post)]));
  const outside = review.never_drawn
    .toSorted((a, b) => b.nights - a.nights)
    .map(({ target, nights, days }) => {
      const when = [
        t.review.someNights(nights, count(nights)),
        days.map((day) => t.shortDays[day]).join(", "),
      ];
      return nights === review.nights
        ? names.get(target)
        : `${names.get(target)} (${when.filter(Boolean).join(": ")})`;
    });
  return section(
    t.review.crossings,
    rows.length > 0 && [
      hint(t.review.crossingsHint),
      h("div.part", null, scroller(t.review.crossings, table(headings, rows, "intervals crossings"))),
    ],
    review.unwatched.length
      ? namesPart(
          t.review.unwatched,
          t.review.unwatchedHint,
          review.unwatched.map((id) => names.get(id)),
        )
      : hint(t.review.allWatched),
    outside.length > 0 && namesPart(t.review.neverDrawn, t.review.neverDrawnHint, outside),
  );
}

/** @param {string} title @param {string} text @param {(string | undefined)[]} names */
function namesPart(title, text, names) {
  const [shown, more] = shortList(title, names.map(String), 30);
  return h(
    "div.part.names",
    null,
    h("h3", null, `${title} (${count(names.length)})`),
    hint(text),
    h("p", null, shown.length < names.length ? `${shown.join(", ")}…` : list(shown)),
    more,
  );
}

/** @param {Api.Review} review */
export function comparisonSection(review) {
  const { comparison } = review;
  const changes = comparison ? withTotal(comparison.crimes, comparison.all_crimes) : [];
  if (!comparison || !changes.length) return undefined;
  const most = Math.min(4, 2 * Math.ceil(largest(changes.map(({ high = 2 }) => high)) / 2) || 2);
  const change = (/** @type {number} */ ratio) =>
    `${ratio > 1 ? "+" : ratio < 1 ? "−" : ""}${percent(Math.abs(ratio - 1))}`;
  const side = (/** @type {Api.IncidentCount} */ { incidents, days }) => [
    count(Math.round(incidents)),
    h("small", null, t.review.inDays(days, count(days))),
  ];
  const rows = changes.map(({ crime, before, after, ratio, low, high }) => [
    crimeName(review, crime),
    intervalBar({ value: ratio, low, high }, most, { rule: 1 }),
    ratio === undefined || high === undefined
      ? t.review.noneBefore
      : [change(ratio), h("small", null, span({ low, high }, change))],
    side(before),
    side(after),
  ]);
  const headings = [t.review.crime, axis(most, change), t.review.change, t.review.before, t.review.after];
  return h(
    "section.part",
    null,
    h("h2", null, t.review.comparison),
    hint(t.review.comparisonHint(date(comparison.before_first_date), date(comparison.before_last_date))),
    scroller(t.review.comparison, table(headings, rows, "intervals changes")),
    note("warning", h("strong", null, t.review.notCause), " ", t.review.otherCauses),
  );
}
