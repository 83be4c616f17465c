/** Step 5: the plan's worth, and how likely each post is to be guarded. */

import { h } from "../dom.js";
import { pairName, percent, ruleSentence } from "../format.js";
import { planIsStale } from "../model/payoffs.js";
import { rivals } from "../model/rules.js";
import { noticeText } from "../problems.js";
import { workspace, state } from "../state.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import { averagesSections } from "./averages.js";
import { bar, empty, loading, nextButton, note, section, warnings } from "./controls.js";
import { heatMap } from "./heat-map.js";
import { lookoutSection } from "./lookout.js";
import { solveButton } from "./patrols.js";
import { limitsSection, reasonsSection } from "./reasons.js";
import { shortList } from "./short-list.js";
import { planTrust } from "./trust.js";
import { rulesCost, worth } from "./worth.js";

/** @param {Page.Region} region @returns {import("./shell.js").Screen} */
export function planScreen(region) {
  const game = stored.game();
  const solution = stored.solution();
  const head = { title: t.plan.title, lead: t.plan.lead };
  /** @type {import("../map/map.js").Scene} */
  const map = { border: region, offered: ["areas", "arrests"], usual: ["areas", "arrests"] };
  if (!workspace.gameId)
    return { ...head, map, body: empty(t.plan.emptyTitle, t.plan.emptyText), actions: solveButton() };
  if (!game || !solution) return { ...head, map, body: loading() };

  const [notices, moreNotices] = shortList(
    "plan notices",
    solution.warnings.filter((notice) => notice.code !== "bound_eased" && !goesWithoutSaying(game, notice)),
    4,
  );
  const title = state.day ? t.plan.coverageOn(t.days[state.day]) : t.plan.coverage;
  return {
    ...head,
    body: [
      planIsStale() && note("warning", t.plan.stale),
      solution.status !== "optimal" && note("warning", t.plan.stoppedEarly),
      planTrust(game),
      worth(game, solution),
      limitsSection(game, solution),
      lookoutSection(game, solution),
      warnings(notices.map((notice) => noticeText(notice, game))),
      moreNotices,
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
      reasonsSection(game),
      pairs(game, solution),
      averagesSections(game, solution),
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
  const [shown, more] = shortList("pairs that go out", used);
  return section(
    t.plan.pairs,
    h(
      "ul.shares",
      null,
      shown.map(({ precincts, probability }) =>
        h(
          "li",
          null,
          h("span", null, pairName(game, precincts)),
          bar(probability),
          h("b", null, percent(probability)),
        ),
      ),
    ),
    more,
  );
}
