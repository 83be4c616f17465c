/** What a draft or a revision changes, what that costs, and what to beware of. */

import { sectors } from "../actions/orders.js";
import { h } from "../dom.js";
import { amount, count, date, list, nameOf, pairName, percent, spanText } from "../format.js";
import { lookUp, noticeText } from "../problems.js";
import { t } from "../texts/index.js";
import { changeList } from "./change-list.js";
import { folded, hint, section, warnings } from "./controls.js";
import { weeksOf } from "./month.js";
import { redrawText } from "./next-month.js";

const NOTICEABLE = 0.0005; // a smaller share would be written as 0%

/** @param {Api.Closure} closure @param {Page.Places} places */
export function closureLine({ targets = [], precincts = [], whole_sector, first_date, last_date }, places) {
  const names = [
    ...targets.map((id) => nameOf(places.targets, id)),
    ...precincts.map((id) => t.changes.precinct(nameOf(places.precincts, id))),
  ];
  return { what: whole_sector ? t.byHand.everything : list(names), when: spanText(first_date, last_date) };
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
function costText({ before, after, best, month_after = after, month_best = best }) {
  // Estimated payoffs are all losses, but a game made elsewhere can have gains.
  if (before >= 0 || after >= 0)
    return section(t.changes.cost, h("p", null, t.changes.value(amount(before), amount(month_after))));
  const sentence = (/** @type {number} */ value) => {
    const rise = value / before - 1;
    const words = rise > 0 ? t.changes.moreLoss : t.changes.lessLoss;
    return Math.abs(rise) < NOTICEABLE ? t.changes.sameLoss : words(percent(Math.abs(rise)));
  };
  const redraw =
    month_best !== undefined &&
    month_best > month_after &&
    sentence(month_best) !== sentence(month_after) &&
    t.changes.redraw(sentence(month_best));
  return section(t.changes.cost, h("p", null, t.changes.overTheMonth(sentence(month_after))), hint(redraw));
}

/** @param {Api.Draft["warnings"][number]} warning @param {Page.Places} places */
function warningText(warning, places) {
  const { code, target, pairing, rule = "" } = warning;
  const fields = {
    post: target ? nameOf(places.targets, target) : "",
    pair: pairing ? pairName(places, pairing) : "",
    date: warning.date ? date(warning.date) : "",
    count: count(warning.count ?? 0),
    rule,
    hour: warning.starts_at?.slice(11, 16) ?? "",
    sector: nameOf(sectors() ?? [], warning.sector_id ?? ""),
  };
  const text =
    code === "patterned_draw"
      ? t.schedule.patterned
      : (lookUp(t.changes.warnings, code)?.(fields) ??
        lookUp(t.nextMonth.warnings, code)?.(fields, warning.names ?? [warning.crime ?? ""]) ??
        noticeText(warning, places));
  const others = pairing ? (warning.count ?? 1) - 1 : 0;
  return others > 0 ? `${text} ${t.andMore(count(others))}` : text;
}

/** @param {Api.Draft} made */
export function draftContents(made) {
  const { added, removed, kept } = made.changes;
  const figure = (/** @type {number} */ many, /** @type {string} */ label) =>
    h("li", null, h("strong", null, count(many)), label);
  return [
    warnings([
      ...new Set(
        made.warnings.filter(({ code }) => code !== "setup_kept").map((each) => warningText(each, made)),
      ),
    ]),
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
      made.redraw && hint(`${redrawText(made.redraw)} ${t.nextMonth.afterPublishing}`),
      made.schedule_id
        ? [
            h("h2.unseen", null, t.changes.title),
            h("div", null, weeksOf(added, made, made.plan?.first_date)),
            removed.length > 0 && folded(t.changes.replaced, changeList({ added: [], removed }, made)),
          ]
        : added.length + removed.length > 0 && section(t.changes.title, changeList(made.changes, made)),
    ),
  ];
}
