/** Step 5: the plan's worth, and how likely each post is to be guarded. */

import { h } from "../dom.js";
import { named, pairName, percent, ruleSentence } from "../format.js";
import { largest, shade } from "../map/colours.js";
import { planIsStale } from "../model/payoffs.js";
import { rivals } from "../model/rules.js";
import { noticeText } from "../problems.js";
import { draft, state } from "../state.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import {
  bar,
  button,
  empty,
  hint,
  loading,
  nextButton,
  note,
  scroller,
  section,
  warnings,
} from "./controls.js";
import { solveButton } from "./patrols.js";
import { rulesCost, worth } from "./worth.js";

/** @param {Page.Region} region @returns {import("./shell.js").Screen} */
export function planScreen(region) {
  const game = stored.game();
  const solution = stored.solution();
  const head = { title: t.plan.title, lead: t.plan.lead };
  /** @type {import("../map/map.js").Scene} */
  const map = { border: region, offered: ["areas", "arrests"], usual: ["areas", "arrests"] };
  if (!draft.gameId)
    return { ...head, map, body: empty(t.plan.emptyTitle, t.plan.emptyText), actions: solveButton() };
  if (!game || !solution) return { ...head, map, body: loading() };

  const title = state.day ? t.plan.coverageOn(t.days[state.day]) : t.plan.coverage;
  return {
    ...head,
    body: [
      planIsStale() && note("warning", t.plan.stale),
      solution.status !== "optimal" && note("warning", t.plan.stoppedEarly),
      worth(game, solution),
      warnings(
        solution.warnings
          .filter((notice) => !goesWithoutSaying(game, notice))
          .map((notice) => noticeText(notice, game)),
      ),
      game.rules.length > 0 &&
        section(
          t.rules.title,
          h(
            "ul.plain",
            null,
            game.rules.map((rule) => h("li", null, ruleSentence(game, rule))),
          ),
          rulesCost(solution),
        ),
      pairs(game, solution),
    ],
    actions: planIsStale() ? solveButton() : nextButton("schedule"),
    figure: heatMap(game, solution),
    map: {
      ...map,
      border: game,
      shading: { ramp: "coverage", title, values: coverageByPost(game, solution) },
    },
  };
}

/**
 * Whoever fixes a pair knows that its precincts can be in no other.
 * @param {Page.Game} game
 * @param {Api.Notice} notice
 */
function goesWithoutSaying(game, { code, pairing }) {
  return (
    code === "unusable_pairing" &&
    pairing &&
    rivals(game, { precincts: pairing, shifts: 1, fixed: false }).length > 0
  );
}

/**
 * On the chosen day, or on an average one.
 * @param {Page.Game} game
 * @param {Api.Solution} solution
 */
function coverageByPost(game, solution) {
  const nights = state.day ? 1 : (game.days?.length ?? 1);
  /** @type {Map<string, number>} */
  const coverage = new Map();
  for (const { target, day, probability } of solution.coverage) {
    if (!state.day || day === state.day)
      coverage.set(target, (coverage.get(target) ?? 0) + probability / nights);
  }
  return coverage;
}

/** @param {Page.Game} game @param {Api.Solution} solution */
function pairs(game, solution) {
  const used = solution.pairings
    .filter((pairing) => pairing.probability > 1e-6)
    .sort((a, b) => b.probability - a.probability);
  return section(
    t.plan.pairs,
    h(
      "ul.shares",
      null,
      used.map(({ precincts, probability }) =>
        h(
          "li",
          null,
          h("span", null, pairName(game, precincts)),
          bar(probability),
          h("b", null, percent(probability)),
        ),
      ),
    ),
  );
}

/**
 * Posts across, as in the schedule, and days down.
 * @param {Page.Game} game
 * @param {Api.Solution} solution
 */
function heatMap(game, solution) {
  const most = largest(solution.coverage.map((slot) => slot.probability));
  const chances = new Map(solution.coverage.map((slot) => [`${slot.day} ${slot.target}`, slot.probability]));
  const dayButton = (/** @type {Page.Day} */ day) =>
    button(t.shortDays[day], () => (state.day = state.day === day ? undefined : day), {
      "aria-pressed": state.day === day,
    });
  const rows = (game.days ?? [undefined]).map((day) =>
    h(
      "tr",
      null,
      h("th", { scope: "row" }, day ? dayButton(day) : t.night),
      game.targets.map((post) => {
        const chance = chances.get(`${day} ${post.id}`) ?? 0;
        return chance < 5e-4
          ? h("td.never", null, percent(0))
          : h("td", { style: shade("coverage", chance, most) }, percent(chance));
      }),
    ),
  );
  return h(
    "section",
    null,
    h("div.figure-head", null, h("h2", null, t.plan.heatMap), game.days && hint(t.plan.heatMapHint)),
    scroller(
      t.plan.heatMap,
      h(
        "table.heat",
        null,
        h(
          "thead",
          null,
          h(
            "tr",
            null,
            h("td"),
            game.targets.map((post) => h("th", { scope: "col" }, named(post))),
          ),
        ),
        h("tbody", null, rows),
      ),
    ),
  );
}
