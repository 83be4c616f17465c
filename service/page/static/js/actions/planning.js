/** The chain of jobs: estimate, solve, appraise, draw. */

import { post, refusal, request } from "../api.js";
import { abandon, follow, whenDone } from "../jobs.js";
import { fillAverages } from "../model/averages.js";
import { loadRoads } from "../model/layers.js";
import {
  canEstimate,
  estimateInputs,
  gameOf,
  hasPayoffs,
  planInputs,
  riskIsStale,
} from "../model/payoffs.js";
import { crimesToPost } from "../model/region.js";
import { setup } from "../model/setup.js";
import { draft, goTo, state } from "../state.js";
import { load } from "../stored.js";

/** The region in hand as the service takes it, roads and all. */
export async function wholeRegion() {
  const { crimes = [], ...region } = structuredClone(draft.region) ?? {};
  return { ...region, crimes: crimesToPost(crimes), roads: await loadRoads() };
}

/**
 * Regions never change, so the edited one is stored anew.
 * @returns {Promise<string>}
 */
const storeRegion = async () => (await post("/v1/regions", await wholeRegion())).id;

/**
 * The ids by which the service gives a game its own copy of the region.
 * @param {Page.Game | Api.Estimate} source of the payoffs
 */
async function provenance(source) {
  const estimated = "parameters" in source;
  const estimate_id = estimated ? source.id : (source.estimate_id ?? draft.estimateId);
  const known = estimated ? source.parameters.region_id : (source.region_id ?? draft.regionId);
  if (!draft.region?.crimes.length) return { estimate_id };
  const lookUp = (/** @type {string} */ id) => request(`/v1/regions/${id}`, { method: "HEAD" });
  const stored = known && (await lookUp(known).catch(() => undefined));
  return { estimate_id, region_id: stored ? known : await storeRegion() };
}

export async function estimate(thenSolve = false) {
  if (!canEstimate()) throw refusal("nothing_to_estimate");
  // A draft that names no method would get the paper's, which needs origins.
  if (draft.region?.crimes.some((crime) => !crime.origins.length)) draft.parameters.method ??= "learned";
  const inputs = estimateInputs();
  const asked = structuredClone({
    ...draft.parameters,
    name: draft.region?.name,
    incident_set_ids: draft.setIds,
  });
  const id = await storeRegion();
  follow(await post("/v1/estimates", { ...asked, region_id: id }), { inputs, thenSolve });
}

whenDone("estimate", async (job, { inputs, thenSolve }) => {
  abandon("sensitivity");
  draft.estimateId = job.estimate_id;
  draft.estimatedFrom = inputs;
  draft.reopenedId = draft.sensitivityId = undefined;
  if (thenSolve) await startSolve();
});

export async function testSensitivity() {
  follow(await post(`/v1/estimates/${draft.estimateId}/sensitivities`, { cluster_grid: "one_at_a_time" }));
}

whenDone("sensitivity", async (job) => {
  await load(`/v1/sensitivities/${job.sensitivity_id}`);
  draft.sensitivityId = job.sensitivity_id;
  if (draft.step === "risk" && document.activeElement?.id === "test-assumptions") state.focus = "sensitivity";
});

/** Estimates first, if the payoffs are missing or out of date. */
export const solve = () => (!hasPayoffs() || riskIsStale() ? estimate(true) : startSolve());

async function startSolve() {
  const source = await load(
    draft.reopenedId ? `/v1/games/${draft.reopenedId}` : `/v1/estimates/${draft.estimateId}`,
  );
  if (!draft.region) return;
  const game = structuredClone(gameOf(draft.region)); // the officer may edit while the service answers
  const inputs = planInputs();
  fillAverages(game, draft.region);
  state.sentPayoffs = game.attackers;
  if (draft.allowMistakes) await fillTolerances(game);
  follow(await post("/v1/games", { ...game, ...(await provenance(source)) }), { inputs });
}

/**
 * An attacker without a tolerance gets the one that the service suggests.
 * @param {Page.Game} game
 */
async function fillTolerances(game) {
  const lacking = game.attackers.filter((attacker) => !attacker.tolerance);
  if (!lacking.length) return;
  /** @type {Api.SuggestedTolerances} */
  const suggested = await post("/v1/games/tolerances", game);
  for (const attacker of lacking)
    attacker.tolerance = suggested.attackers.find((each) => each.attacker === attacker.id)?.tolerance;
}

whenDone("solve", async ({ game_id = "" }, { inputs }) => {
  /** @type {Page.Game} */
  const game = await load(`/v1/games/${game_id}`);
  abandon("evaluation");
  abandon("what_if");
  draft.gameId = game_id;
  if (game.region_id && !riskIsStale()) setup().roadsGameId = game_id;
  draft.solvedFrom = inputs;
  draft.edited = inputs !== planInputs();
  draft.evaluationId = draft.whatIfId = draft.scheduleId = state.day = undefined;
  if (draft.step === "patrols") goTo("plan");
  await Promise.all([draw(), appraise(game_id, game.patrols)]);
});

/**
 * Starts whichever comparison the plan lacks.
 * @param {string} gameId
 * @param {number} patrols
 */
export async function appraise(gameId, patrols) {
  const range = { min_patrols: Math.max(1, patrols - 1), max_patrols: patrols + 1 };
  if (!draft.evaluationId) follow(await post(`/v1/games/${gameId}/evaluations`));
  if (!draft.whatIfId) follow(await post(`/v1/games/${gameId}/what-ifs`, range));
}

whenDone("evaluation", (job) => {
  draft.evaluationId = job.evaluation_id;
});

whenDone("what_if", (job) => {
  draft.whatIfId = job.what_if_id;
});

export async function draw() {
  follow(await post(`/v1/games/${draft.gameId}/schedules`, draft.calendar));
}

whenDone("schedule", async (job) => {
  await load(`/v1/schedules/${job.schedule_id}`);
  draft.scheduleId = job.schedule_id;
  state.firstTable = 0;
});
