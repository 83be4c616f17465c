/** How far to trust an estimate, and so a plan: its backtest in plain words, and as a plot. */

import { estimate as estimateAgain } from "../actions/planning.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { amount, count, date, list, nameOf, percent } from "../format.js";
import { canEstimate } from "../model/payoffs.js";
import { estimateBehind, learningWouldHelp, methodOf, scoreOf, testsOf, verdictOf } from "../model/trust.js";
import { workspace, edit, goTo } from "../state.js";
import { t } from "../texts/index.js";
import { backtestPlot } from "./backtest-plot.js";
import { chip, folded, hint, loading, table, workButton } from "./controls.js";

const SLIGHT_LEAD = 0.03;

/** The crime whose test is shown, once the planner has chosen one. */
let chosenCrime = "";

/** @param {Page.Game} game */
export const planTrust = (game) => trust(estimateBehind(game), true);

/** The proof is about the payoffs as given, so it says when those are in doubt. @param {Page.Game} game */
export function provenText(game) {
  const found = estimateBehind(game);
  const verdict = verdictOf(found ?? null);
  if (found === undefined) return t.loading;
  return verdict === "better_than_even" ? t.worth.proven : `${t.worth.proven} ${t.trust.provenBut[verdict]}`;
}

/**
 * Changes the assumptions, and estimates with them.
 * @param {string} label
 * @param {Partial<Page.Parameters>} changes
 */
export function estimateWith(label, changes) {
  const action = () => {
    edit(() => Object.assign(workspace.parameters, changes));
    goTo("risk");
    attempt(estimateAgain);
  };
  return canEstimate() && h("div.actions", null, workButton(label, action));
}

/**
 * @param {Api.Estimate | null | undefined} estimate undefined while it loads, and null if there is none
 * @param {boolean} [brief] to leave room for the plan
 */
export function trust(estimate, brief = false) {
  if (estimate === undefined) return loading();
  const tests = testsOf(estimate);
  const verdict = verdictOf(estimate);
  /** @param {import("../dom.js").Content[]} content */
  const box = (...content) => h(`section.trust.${verdict}`, { "aria-label": t.trust.title }, ...content);
  if (!estimate || !tests.length) {
    return box(
      h("h2", null, t.trust.headline.untested),
      h("p", null, estimate ? t.trust.madeUntested : t.trust.noEstimate),
      estimate && estimateWith(t.trust.testNow, {}),
    );
  }
  const crime = (/** @type {Api.Backtest} */ test) => nameOf(estimate.game.attackers, test.crime);
  const failed = tests.filter((test) => test.verdict === "worse_than_even");
  const shown = tests.find((test) => test.crime === chosenCrime) ?? tests[0];
  const byRoutes = methodOf(estimate) === "flow";
  const canImprove = learningWouldHelp(estimate);
  const offersLearning = canImprove || (byRoutes && verdict === "worse_than_even");
  return box(
    h("h2", null, t.trust.headline[verdict]),
    tests.length > 1 && overallResult(estimate.overall_test),
    verdict !== "worse_than_even" &&
      failed.length > 0 &&
      h("p", null, t.trust.except(list(failed.map(crime)))),
    !(brief && verdict === "better_than_even") &&
      h("p", null, t.trust.follows[verdict], " ", !offersLearning && t.trust.advice[verdict]),
    offersLearning && [
      h("p", null, canImprove ? t.trust.learningHelps : t.trust.tryLearning),
      estimateWith(t.trust.useLearning, { method: "learned" }),
    ],
    Object.keys(workspace.payoffEdits).length > 0 && h("p", null, t.trust.editsUntested),
    tests.length > 1
      ? folded(
          t.trust.chooseCrime,
          h(
            "div.chips",
            { role: "group", "aria-label": t.trust.chooseCrime },
            tests.map((test) => chip(crime(test), test === shown, () => (chosenCrime = test.crime))),
          ),
          h("h3", null, `${crime(shown)}: ${t.trust.verdicts[shown.verdict]}`),
          crimeTest(estimate, shown, brief),
        )
      : crimeTest(estimate, shown, brief),
  );
}

/** @param {Api.OverallTest | undefined} test */
function overallResult(test) {
  if (!test || test.verdict === "untested") return undefined;
  const held = (/** @type {string} */ own, /** @type {string} */ even) =>
    t.trust.heldOverall(own, count(test.scored), even);
  return h("p.result", null, resultText(test.verdict, test, test.even_top_share ?? 0, held));
}

/**
 * The verdict is on all the posts, and the figures are of the top ones. They are left out where they differ.
 * @param {Api.Backtest["verdict"]} verdict
 * @param {{bits?: number, top_share?: number}} own
 * @param {number} even
 * @param {(own: string, even: string) => string} held
 */
function resultText(verdict, { bits = 0, top_share: top = 0 }, even, held) {
  const figures = held(percent(top), percent(even));
  const lead = Math.abs(top - even) < SLIGHT_LEAD ? 0 : Math.sign(top - even);
  if (verdict === "better_than_even") return lead > 0 ? figures : t.trust.spreadOut;
  if (verdict === "worse_than_even") return lead < 0 ? figures : t.trust.starved;
  if (lead > 0 && bits <= 0) return t.trust.starved;
  return lead ? `${figures} ${t.trust.couldBeLuck}` : figures;
}

/** @param {Api.Estimate} estimate @param {Api.Backtest} test @param {boolean} brief */
function crimeTest(estimate, test, brief) {
  const [own, even] = [scoreOf(test, methodOf(estimate)), scoreOf(test, "even")];
  if (!own || !even) return hint(t.trust.nothingScored);
  const scored = t.trust.scored[test.basis](count(test.scored), test.split_date ? date(test.split_date) : "");
  const top = t.trust.top(test.top_posts, count(test.top_posts));
  const caveat = hint([
    t.trust.plot.caption,
    " ",
    test.basis === "later_reports" ? t.trust.reportsCaveat : t.trust.arrestsCaveat,
  ]);
  return [
    h(
      "p.result",
      null,
      test.verdict === "untested"
        ? test.at_few_places
          ? t.trust.fewPlaces
          : t.trust.tooFew(scored)
        : resultText(test.verdict, own, even.top_share, (held, chance) =>
            t.trust.held(top, held, scored, chance),
          ),
    ),
    backtestPlot(test, estimate.game.targets),
    !brief && caveat,
    folded(
      t.trust.compare,
      brief && caveat,
      table(
        [t.trust.forecast, t.trust.atTop, t.trust.bits],
        test.scores.map((each) => [
          each === own
            ? h("b", null, t.trust.inUse(t.trust.forecasts[each.forecast]))
            : t.trust.forecasts[each.forecast],
          percent(each.top_share),
          `${rounded(each.bits)} ± ${rounded(each.standard_error)}`,
        ]),
      ),
      hint(t.trust.bitsHint),
    ),
  ];
}

/** @param {number} value */
const rounded = (value) => amount(Math.round(100 * value) / 100);
