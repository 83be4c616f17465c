/** A week's shifts with pairs down and nights across. However many posts there are, it fits on a page. */

import { h } from "../dom.js";
import { date, named, pairName } from "../format.js";
import { addDays } from "../model/nights.js";
import { t } from "../texts/index.js";
import { scroller, table } from "./controls.js";

/**
 * @typedef {{key: string, label: string}} Night
 * @typedef {{pair: Page.Pair, target: string, night: string}} Duty `night` is a night's key
 */

/** @param {string} first a date @returns {Night[]} whose keys are dates */
export function datedNights(first, many = 7) {
  return Array.from({ length: many }, (_, offset) => {
    const key = addDays(first, offset);
    return { key, label: date(key, { weekday: "short", day: "numeric" }) };
  });
}

/**
 * @template {Duty} D
 * @param {string} title
 * @param {Night[]} nights
 * @param {D[]} duties
 * @param {Page.Places} places
 * @param {(duty: D) => import("../dom.js").Content} [mark] what follows the post's name
 */
export function weekTable(title, nights, duties, places, mark) {
  const posts = new Map(places.targets.map((post) => [post.id, post]));
  const order = new Map(places.precincts.map(({ id }, index) => [id, index]));
  /** @type {Map<string, D[]>} */
  const byPair = new Map();
  for (const duty of duties) {
    const key = JSON.stringify(duty.pair.toSorted());
    byPair.set(key, [...(byPair.get(key) ?? []), duty]);
  }
  const place = (/** @type {D[]} */ [{ pair }]) => Math.min(...pair.map((id) => order.get(id) ?? 0));
  const cell = (/** @type {D} */ duty) =>
    h("span.duty", null, named(posts.get(duty.target) ?? { id: duty.target }), mark?.(duty));
  const rows = [...byPair.values()]
    .sort((a, b) => place(a) - place(b))
    .map((own) => [
      pairName(places, own[0].pair),
      ...nights.map(({ key }) => own.filter((duty) => duty.night === key).map(cell)),
    ]);
  return scroller(title, table([t.pair, ...nights.map((night) => night.label)], rows, "grid"));
}

/** @param {Api.Location} location */
export const position = ({ lat, lon }) => `${lat.toFixed(4)}, ${lon.toFixed(4)}`;

/**
 * Where the posts of these duties are, by name.
 * @param {Pick<Duty, "target">[]} duties
 * @param {Page.Places} places
 */
export function positions(duties, places) {
  const guarded = new Set(duties.map((duty) => duty.target));
  const items = places.targets
    .filter((post) => guarded.has(post.id))
    .sort((a, b) => named(a).localeCompare(named(b), undefined, { numeric: true }))
    .flatMap((post) =>
      post.location
        ? h("li", null, h("span", null, named(post)), h("span", null, position(post.location)))
        : [],
    );
  return items.length > 0 && h("ul.positions", { "aria-label": t.schedule.position }, items);
}
