/** Changes to the orders, shift by shift. */

import { h } from "../dom.js";
import { nameOf, nightText, pairName } from "../format.js";
import { paired } from "../model/changes.js";
import { t } from "../texts/index.js";
import { shortList } from "./short-list.js";

/**
 * Each shift that goes, beside what takes its place.
 * @param {import("../model/changes.js").Changes} changes
 * @param {Page.Places} places
 */
export function changeList(changes, places, many = 12) {
  const where = (/** @type {Api.OrderedShift} */ shift) => [
    h("b", null, nameOf(places.targets, shift.target)),
    " ",
    h("time", null, nightText(shift.date)),
  ];
  const [shown, more] = shortList("changes", paired(changes), many);
  const items = shown.map(({ was, now, shift }) => {
    const pairs = new Set([shift, now ?? shift].map((each) => pairName(places, each.precincts)));
    return h(
      "li",
      null,
      h("small", null, [...pairs].join(" → ")),
      was ? h("del", null, where(was)) : h("span.tag", null, t.changes.added),
      was && h("span.arrow", { role: "img", "aria-label": t.changes.becomes }, "→"),
      now
        ? h("ins", null, where(now))
        : h("span.dropped", null, h("span.tag.warning", null, t.changes.dropped)),
    );
  });
  return h("div", null, h("ul.changes", null, items), more);
}
