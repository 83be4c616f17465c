/** What a draft or a revision changes, what that costs, and what to beware of. */

import { h } from "../dom.js";
import { amount, count, date, list, nameOf, pairName, percent } from "../format.js";
import { paired } from "../model/changes.js";
import { lookUp } from "../problems.js";
import { t } from "../texts/index.js";
import { folded, hint, section, warnings } from "./controls.js";
import { nightText, spanText, weeksOf } from "./month.js";
import { shortList } from "./short-list.js";

const NOTICEABLE = 0.0005; // a smaller share would be written as 0%

/** @param {Api.Closure} closure @param {Page.Places} places */
export function closureLine({ targets = [], precincts = [], first_date, last_date }, places) {
  const names = [
    ...targets.map((id) => nameOf(places.targets, id)),
    ...precincts.map((id) => t.changes.precinct(nameOf(places.precincts, id))),
  ];
  return { what: list(names), when: spanText(first_date, last_date) };
}

/**
 * Each shift that goes, beside what takes its place.
 * @param {{added: Api.OrderedShift[], removed: Api.OrderedShift[]}} changes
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

/** @param {Api.Draft} made @param {Page.Places} places */
function closureList(made, places) {
  const item = (/** @type {string} */ tag) => (/** @type {Api.Closure} */ closure) => {
    const { what, when } = closureLine(closure, places);
    return h("li", null, h("span.tag", null, tag), h("b", null, what), h("small", null, when));
  };
  const items = [...made.closures.map(item(t.changes.closes)), ...made.lifted.map(item(t.changes.reopens))];
  return items.length > 0 && h("ul.closures", null, items);
}

/** @param {NonNullable<Api.Draft["cost"]>} cost */
function costText({ before, after, best }) {
  // Estimated payoffs are all losses, but a game made elsewhere can have gains.
  const losses = before < 0 && after < 0;
  const written = (/** @type {number} */ value) => amount(losses ? -value : value);
  const share = Math.abs((after - before) / before);
  const sentence = !losses
    ? t.changes.value(written(before), written(after))
    : share < NOTICEABLE
      ? t.changes.sameLoss(written(after))
      : (after < before ? t.changes.moreLoss : t.changes.lessLoss)(
          percent(share),
          written(before),
          written(after),
        );
  const redraw = best !== undefined && written(best) !== written(after) && t.changes.redraw(written(best));
  return section(t.changes.cost, h("p", null, sentence), hint(redraw));
}

/** @param {Api.Draft["warnings"][number]} warning @param {Page.Places} places */
function warningText(warning, places) {
  const { code, detail, target, pairing, rule = "" } = warning;
  const fields = {
    post: target ? nameOf(places.targets, target) : "",
    pair: pairing ? pairName(places, pairing) : "",
    date: warning.date ? date(warning.date) : "",
    count: count(warning.count ?? 0),
    rule,
  };
  const text =
    code === "patterned_draw" ? t.schedule.patterned : (lookUp(t.changes.warnings, code)?.(fields) ?? detail);
  const others = pairing ? (warning.count ?? 1) - 1 : 0;
  return others > 0 ? `${text} ${t.andMore(count(others))}` : text;
}

/** @param {Api.Draft} made */
export function draftContents(made) {
  const { added, removed, kept } = made.changes;
  const figure = (/** @type {number} */ many, /** @type {string} */ label) =>
    h("li", null, h("strong", null, count(many)), label);
  return [
    warnings([...new Set(made.warnings.map((each) => warningText(each, made)))]),
    h(
      "article.card",
      null,
      closureList(made, made),
      h(
        "ul.figures",
        null,
        figure(added.length, t.changes.newShifts),
        figure(removed.length, t.changes.withdrawn),
        figure(kept, t.changes.kept),
      ),
      made.shift_spread ? hint(t.schedule.varies(made.shift_spread)) : undefined,
      made.cost && costText(made.cost),
      made.schedule_id
        ? [
            h("div", null, weeksOf(added, made)),
            removed.length > 0 && folded(t.changes.replaced, changeList({ added: [], removed }, made)),
          ]
        : added.length + removed.length > 0 && section(t.changes.title, changeList(made.changes, made)),
    ),
  ];
}
