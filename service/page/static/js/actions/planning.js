/** The chain of jobs: estimate, solve, appraise, draw. */

import { post, refusal, request } from "../api.js";
import { abandon, follow, whenDone } from "../jobs.js";
import { askForAverages } from "../model/averages.js";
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
import { workspace, goTo, state } from "../state.js";
import { load } from "../stored.js";
import { limitOf } from "../model/travel.js";
import { limitTravel } from "./proposing.js";

const STATIONS_TRIED = 6; // each is a solve

/** The region in hand as the service takes it, roads and all. */
export async function wholeRegion() {
  const { crimes = [], ...region } = structuredClone(workspace.region) ?? {};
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
  const estimate_id = estimated ? source.id : (source.estimate_id ?? workspace.estimateId);
  const known = estimated ? source.parameters.region_id : (source.region_id ?? workspace.regionId);
  if (!workspace.region?.crimes.length) return { estimate_id };
  const lookUp = (/** @type {string} */ id) => request(`/v1/regions/${id}`, { method: "HEAD" });
  const stored = known && (await lookUp(known).catch(() => undefined));
  return { estimate_id, region_id: stored ? known : await storeRegion() };
}

export async function estimate(thenSolve = false) {
  if (!canEstimate()) throw refusal("nothing_to_estimate");
  // A workspace that names no method would get the paper's, which needs origins.
  if (workspace.region?.crimes.some((crime) => !crime.origins.length))
    workspace.parameters.method ??= "learned";
  const inputs = estimateInputs();
  const asked = structuredClone({
    ...workspace.parameters,
    name: workspace.region?.name,
    incident_set_ids: workspace.setIds,
  });
  const id = await storeRegion();
  follow(await post("/v1/estimates", { ...asked, region_id: id }), { inputs, thenSolve });
}

whenDone("estimate", async (job, { inputs, thenSolve }) => {
  abandon("sensitivity");
  workspace.estimateId = job.estimate_id;
  workspace.estimatedFrom = inputs;
  workspace.reopenedId = workspace.sensitivityId = undefined;
  if (thenSolve) await startSolve();
});

export async function testSensitivity() {
  follow(
    await post(`/v1/estimates/${workspace.estimateId}/sensitivities`, { cluster_grid: "one_at_a_time" }),
  );
}

whenDone("sensitivity", async (job) => {
  await load(`/v1/sensitivities/${job.sensitivity_id}`);
  workspace.sensitivityId = job.sensitivity_id;
  if (workspace.step === "risk" && document.activeElement?.id === "test-assumptions")
    state.focus = "sensitivity";
});

/** Estimates first, if the payoffs are missing or out of date. */
export const solve = () => (!hasPayoffs() || riskIsStale() ? estimate(true) : startSolve());

async function startSolve() {
  const source = await load(
    workspace.reopenedId ? `/v1/games/${workspace.reopenedId}` : `/v1/estimates/${workspace.estimateId}`,
  );
  const maxKm = workspace.region && limitOf(workspace.region);
  if (workspace.region && maxKm) await limitTravel(workspace.region, maxKm); // places may have moved
  if (!workspace.region) return;
  const game = structuredClone(gameOf(workspace.region)); // the officer may edit while the service answers
  const inputs = planInputs();
  askForAverages(game, workspace.region);
  state.sentPayoffs = game.attackers;
  follow(await post("/v1/games", { ...game, ...(await provenance(source)) }), { inputs });
}

whenDone("solve", async ({ game_id = "" }, { inputs }) => {
  /** @type {Page.Game} */
  const game = await load(`/v1/games/${game_id}`);
  abandon("evaluation");
  abandon("what_if");
  workspace.gameId = game_id;
  if (game.region_id && !riskIsStale()) setup().roadsGameId = game_id;
  workspace.solvedFrom = inputs;
  workspace.edited = inputs !== planInputs();
  workspace.evaluationId = workspace.whatIfId = workspace.scheduleId = state.day = undefined;
  if (workspace.step === "patrols") goTo("plan");
  await Promise.all([draw(), appraise(game_id, game.patrols)]);
});

/**
 * Starts whichever comparison the plan lacks.
 * @param {string} gameId
 * @param {number} patrols
 */
export async function appraise(gameId, patrols) {
  const range = {
    min_patrols: Math.max(1, patrols - 1),
    max_patrols: patrols + 1,
    extra_shifts: STATIONS_TRIED,
  };
  await evaluate(gameId);
  if (!workspace.whatIfId) follow(await post(`/v1/games/${gameId}/what-ifs`, range));
}

/**
 * What is asked of a draw. Only a week's shifts can vary.
 * @param {string | undefined} gameId
 */
async function drawOptions(gameId) {
  const { days } = await load(`/v1/games/${gameId}`);
  return { ...workspace.calendar, shift_spread: (days && workspace.calendar.shift_spread) || 0 };
}

/**
 * Unless the plan has an evaluation for this way of drawing.
 * @param {string | undefined} gameId
 */
async function evaluate(gameId) {
  const { shift_spread, pairing_periods } = await drawOptions(gameId);
  /** @type {Api.Evaluation | undefined} */
  const known = workspace.evaluationId && (await load(`/v1/evaluations/${workspace.evaluationId}`));
  abandon("evaluation");
  if (known?.lookout?.shift_spread !== shift_spread || known?.lookout?.pairing_periods !== pairing_periods)
    follow(await post(`/v1/games/${gameId}/evaluations`, { shift_spread, pairing_periods }));
}

whenDone("evaluation", (job) => {
  workspace.evaluationId = job.evaluation_id;
});

whenDone("what_if", (job) => {
  workspace.whatIfId = job.what_if_id;
});

async function draw() {
  const { gameId } = workspace;
  follow(await post(`/v1/games/${gameId}/schedules`, await drawOptions(gameId)));
}

export async function drawAgain() {
  await draw();
  await evaluate(workspace.gameId);
}

whenDone("schedule", async (job) => {
  await load(`/v1/schedules/${job.schedule_id}`);
  workspace.scheduleId = job.schedule_id;
  state.firstTable = 0;
});
