/** Numbers, dates and names, as the chosen language writes them. */

import { language, t } from "./texts/index.js";

/** @type {Page.Day[]} */
export const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

/** The browser's own variety of the language, if it has one. */
const locale = () =>
  navigator.languages.find((tag) => tag.startsWith(`${language}-`) && !tag.includes("@")) ?? language;

/** @param {number} value */
export const count = (value) => value.toLocaleString(locale());

/** @param {number} value */
export function amount(value) {
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return (value + 0).toLocaleString(locale(), digits);
}

/** @param {number} share */
export function percent(share) {
  const maximumFractionDigits = share > 0 && share < 0.01 ? 1 : 0;
  return share.toLocaleString(locale(), { style: "percent", maximumFractionDigits });
}

/** @param {string} iso a date without a time @param {Intl.DateTimeFormatOptions} [style] */
export function date(iso, style = { dateStyle: "medium" }) {
  return new Date(iso).toLocaleDateString(locale(), { ...style, timeZone: "UTC" });
}

/** @param {string} iso */
export const moment = (iso) =>
  new Date(iso).toLocaleString(locale(), { dateStyle: "medium", timeStyle: "short" });

/** @param {string[]} items @param {"conjunction" | "disjunction"} type */
export const list = (items, type = "conjunction") => new Intl.ListFormat(locale(), { type }).format(items);

/** @param {Page.Named} thing */
export const named = (thing) => thing.name || thing.id;

/** @param {Page.Named[]} things @param {string} id */
export const nameOf = (things, id) => named(things.find((thing) => thing.id === id) ?? { id });

/** @param {Page.Places} places @param {Page.Pair} pair */
export const pairName = (places, pair) => pair.map((id) => nameOf(places.precincts, id)).join(" + ");

/** @param {Page.Places} places @param {Api.Rule} rule */
export function ruleSentence(places, rule) {
  const posts =
    rule.targets &&
    list(
      rule.targets.map((id) => nameOf(places.targets, id)),
      "disjunction",
    );
  const days =
    rule.days &&
    list(
      rule.days.map((day) => t.days[day]),
      "disjunction",
    );
  return t.rules.sentence[rule.type](rule.pairing && pairName(places, rule.pairing), posts, days);
}

/** @param {string} first @param {string} last */
export function spanText(first, last) {
  const short = /** @type {const} */ ({ day: "numeric", month: "short" });
  const end = date(last, { ...short, year: "numeric" });
  const sameYear = first.slice(0, 4) === last.slice(0, 4);
  return first === last
    ? end
    : `${date(first, { ...short, year: sameYear ? undefined : "numeric" })} – ${end}`;
}

/** @param {string} night */
export const nightText = (night) => date(night, { weekday: "short", day: "numeric", month: "short" });

/** @param {Page.Named[]} places */
export const byName = (places) =>
  places
    .map((place) => [place.id, named(place)])
    .sort((a, b) => a[1].localeCompare(b[1], undefined, { numeric: true }));
