/** How likely each post is to be guarded, with posts across, the most guarded first, and days down. */

import { h } from "../dom.js";
import { count, list, named, percent } from "../format.js";
import { largest, shade } from "../map/colours.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { button, folded, hint, scroller } from "./controls.js";

const POSTS_ACROSS = 12;
const NEVER = 5e-4; // rounds to 0%
const MOST_NAMED = 5; // of the posts never guarded; more are folded away

/** @type {WeakMap<Api.Solution, number>} */
const pageShown = new WeakMap();

/** @param {Page.Game} game @param {Api.Solution} solution */
export function heatMap(game, solution) {
  const days = game.days ?? [undefined];
  const chances = new Map(solution.coverage.map((slot) => [`${slot.day} ${slot.target}`, slot.probability]));
  const columns = game.targets.map((post) => {
    const cells = days.map((day) => chances.get(`${day} ${post.id}`) ?? 0);
    return { name: named(post), cells, total: cells.reduce((sum, chance) => sum + chance) };
  });
  const guarded = columns.filter(({ cells }) => largest(cells) >= NEVER).sort((a, b) => b.total - a.total);
  const never = columns.filter(({ cells }) => largest(cells) < NEVER).map(({ name }) => name);
  const most = largest(chances.values());

  const pages = Array.from({ length: Math.ceil(guarded.length / POSTS_ACROSS) }, (_, index) =>
    guarded.slice(index * POSTS_ACROSS, (index + 1) * POSTS_ACROSS),
  );
  const page = pageShown.get(solution) ?? 0;
  const turn = (/** @type {string} */ sign, /** @type {string} */ label, /** @type {number} */ to) =>
    button(sign, () => pageShown.set(solution, to), { off: !pages[to], "aria-label": label, title: label });
  const first = page * POSTS_ACROSS;
  return h(
    "section",
    null,
    h(
      "div.figure-head",
      null,
      h("h2", null, t.plan.heatMap),
      pages.length > 1
        ? h(
            "div.actions.pager",
            null,
            turn("←", t.plan.moreGuarded, page - 1),
            t.plan.postsShown(count(first + 1), count(first + pages[page].length), count(guarded.length)),
            turn("→", t.plan.lessGuarded, page + 1),
          )
        : game.days && hint(t.plan.heatMapHint),
    ),
    (state.printing ? pages : pages.slice(page, page + 1)).map((shown) =>
      scroller(t.plan.heatMap, heatTable(days, shown, most)),
    ),
    never.length > MOST_NAMED
      ? folded(t.plan.manyNever(count(never.length)), hint(list(never)))
      : never.length > 0 && hint(t.plan.never(list(never))),
  );
}

/**
 * @param {(Page.Day | undefined)[]} days
 * @param {{name: string, cells: number[]}[]} columns
 * @param {number} most
 */
function heatTable(days, columns, most) {
  const dayButton = (/** @type {Page.Day} */ day) =>
    button(t.shortDays[day], () => (state.day = state.day === day ? undefined : day), {
      "aria-pressed": state.day === day,
      title: t.plan.heatMapHint,
    });
  const cell = (/** @type {number} */ chance) =>
    chance < NEVER
      ? h("td.never", null, percent(0))
      : h("td", { style: shade("coverage", chance, most) }, percent(chance));
  const names = columns.map(({ name }) => h("th", { scope: "col" }, name));
  const rows = days.map((day, index) =>
    h(
      "tr",
      null,
      h("th", { scope: "row" }, day ? dayButton(day) : t.night),
      columns.map(({ cells }) => cell(cells[index])),
    ),
  );
  return h("table.heat", null, h("thead", null, h("tr", null, h("td"), names)), h("tbody", null, rows));
}
