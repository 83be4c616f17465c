/** What a backtest says of the estimate in hand, or of the one behind a plan. */

import { workspace } from "../state.js";
import { listed, stored } from "../stored.js";
import { planIsStale } from "./payoffs.js";

/** @type {(path: string) => any} */
const peek = listed;

/**
 * Undefined until it is known, and null if the plan's payoffs come from no estimate that is still stored.
 * @param {Page.Game} game
 * @returns {Api.Estimate | null | undefined}
 */
export function estimateBehind(game) {
  const inHand = game.estimate_id
    ? game.estimate_id === workspace.estimateId
    : !workspace.reopenedId && !planIsStale();
  if (workspace.estimateId && inHand) return stored.estimate();
  return estimateOfGame(workspace.gameId ?? "");
}

/** @param {string} gameId @returns {Api.Estimate | null | undefined} */
export function estimateOfGame(gameId) {
  const sources = peek(`/v1/games/${gameId}/sources`);
  return sources && (sources.estimate_id ? peek(`/v1/estimates/${sources.estimate_id}`) : null);
}

/**
 * The weightiest first. A crime that the plan does not expect to face has no say.
 * @param {Api.Estimate | null} estimate
 */
export function testsOf(estimate) {
  const weights = new Map(estimate?.game.attackers.map(({ id, probability }) => [id, probability]));
  const weight = (/** @type {Api.Backtest} */ test) => weights.get(test.crime) ?? 0;
  return (estimate?.backtest ?? []).filter(weight).sort((a, b) => weight(b) - weight(a));
}

/**
 * An earlier release gave no verdict on the whole, so the weightiest crime's stands for it.
 * @param {Api.Estimate | null} estimate
 */
export const verdictOf = (estimate) =>
  (estimate?.overall_test ?? testsOf(estimate)[0])?.verdict ?? "untested";

/** @param {Api.Backtest} test @param {Api.ForecastScore["forecast"]} forecast */
export const scoreOf = (test, forecast) => test.scores.find((each) => each.forecast === forecast);

/** @param {Api.Estimate} estimate */
export const methodOf = (estimate) => estimate.parameters.method ?? "flow";

/**
 * Whether the learned method predicted some crime clearly better than the routes that are in use.
 * @param {Api.Estimate} estimate
 */
export function learningWouldHelp(estimate) {
  const clearlyBetter = (/** @type {Api.Backtest} */ test) => {
    const [flow, learned] = [scoreOf(test, "flow"), scoreOf(test, "learned")];
    if (test.verdict === "untested" || !flow || !learned) return false;
    return learned.bits - flow.bits > 2 * Math.hypot(flow.standard_error, learned.standard_error);
  };
  return methodOf(estimate) === "flow" && testsOf(estimate).some(clearlyBetter);
}

/** @returns {Api.Sector[]} */
export const sectors = () => peek("/v1/sectors?limit=200")?.items ?? [];
