/**
 * From reports to next month's draft: estimate, solve, draw, draft. Every setting comes from the service,
 * so any planner's browser can do it, and the work in hand in the numbered steps is left alone.
 */

import { Refusal, attempt, get, post } from "../api.js";
import { follow, whenDone } from "../jobs.js";
import { addDays, tonight } from "../model/nights.js";
import { payoffKey } from "../model/payoffs.js";
import { state } from "../state.js";
import { load } from "../stored.js";
import { t } from "../texts/index.js";
import { makeDraft, pathOf } from "./orders.js";

const CHAIN = "next month";
const NIGHTS = { fewest: 28, most: 35 };
/** @type {Page.Stake[]} */
const STAKES = ["defender_covered", "defender_uncovered", "attacker_covered", "attacker_uncovered"];

/** @param {Api.Job} job @param {string} sectorId @param {boolean} learned */
const link = (job, sectorId, learned) => follow(job, { chain: CHAIN, sectorId, learned });

/** @param {string} id @returns {Promise<Api.Sector & {source: Api.Source}>} */
const sectorOf = (id) => get(pathOf({ id }));

/** @param {string} id @returns {Promise<Page.Game>} */
const gameOf = (id) => get(`${pathOf({ id })}/game`);

/** @param {string} id @returns {Promise<Api.Estimate>} */
const estimateOf = (id) => get(`${pathOf({ id })}/estimate`);

/** @param {Api.Sector} sector */
export async function planNextMonth({ id, source }) {
  try {
    const { parameters } = await estimateOf(id);
    // A last date would shut the new reports out.
    const request = { ...parameters, method: "learned", sector_id: id, last_date: undefined };
    const job = await post("/v1/estimates", request).catch(async (error) => {
      if (!isMissing(error)) throw error;
      // A game keeps a copy of its region.
      const region = await post("/v1/regions", await get(`/v1/games/${source?.game_id}/region`));
      return post("/v1/estimates", { ...request, region_id: region.id });
    });
    link(job, id, true);
  } catch (error) {
    if (!isMissing(error)) throw error;
    state.question = { ...t.nextMonth.cannotLearn, proceed: () => attempt(() => repeatPlan(id)) };
  }
}

/** Whether it is for lack of the estimate, its region or its arrests. @param {unknown} error */
function isMissing(error) {
  if (!(error instanceof Refusal)) return false;
  const { status, errors = [] } = error.problem;
  return status === 404 || errors.some(({ pointer }) => /^\/(region_id|incident_set_ids)/.test(pointer));
}

/** @param {string} id */
async function repeatPlan(id) {
  link(await post("/v1/games", await gameOf(id)), id, false);
}

whenDone(
  "estimate",
  async ({ estimate_id }, { sectorId = "" }) => {
    /** @type {[Page.Game, Api.Estimate, Api.Estimate]} */
    const [game, before, after] = await Promise.all([
      gameOf(sectorId),
      estimateOf(sectorId),
      load(`/v1/estimates/${estimate_id}`),
    ]);
    const attackers = after.game.attackers.map((attacker) => relearned(attacker, game, before.game));
    const next = { ...game, attackers, estimate_id, region_id: after.parameters.region_id };
    await rescaleTolerances(next, game);
    link(await post("/v1/games", next), sectorId, true);
  },
  CHAIN,
);

/**
 * The new payoffs, but for those that a planner had set by hand.
 * @param {Api.Attacker} attacker
 * @param {Page.Game} game
 * @param {Api.Game} estimated what `game` was made from
 * @returns {Api.Attacker}
 */
function relearned(attacker, game, estimated) {
  const own = (/** @type {Api.Game} */ { attackers }) => attackers.find(({ id }) => id === attacker.id);
  const [used, given] = [game, estimated].map(
    (each) => new Map(own(each)?.payoffs.map((payoff) => [payoffKey("", payoff), payoff])),
  );
  const posts = new Set(game.targets.map(({ id }) => id));
  const payoffs = attacker.payoffs
    .filter(({ target, day }) => posts.has(target) && (!day || game.days?.includes(day)))
    .map((payoff) => {
      const [now, was] = [used, given].map((each) => each.get(payoffKey("", payoff)));
      const edited = now && was ? STAKES.filter((stake) => now[stake] !== was[stake]) : [];
      return { ...payoff, ...Object.fromEntries(edited.map((stake) => [stake, now?.[stake]])) };
    });
  return { ...attacker, payoffs, tolerance: own(game)?.tolerance };
}

/**
 * A tolerance that the service suggested follows the payoffs. One that a planner chose stays.
 * @param {Page.Game} next
 * @param {Page.Game} last
 */
async function rescaleTolerances(next, last) {
  if (!next.attackers.some(({ tolerance }) => tolerance)) return;
  const [was, now] = await Promise.all(
    [last, next].map(async (game) => {
      /** @type {Api.SuggestedTolerances} */
      const { attackers } = await post("/v1/games/tolerances", game);
      return new Map(attackers.map(({ attacker, tolerance }) => [attacker, tolerance]));
    }),
  );
  for (const attacker of next.attackers)
    if (attacker.tolerance === was.get(attacker.id)) attacker.tolerance = now.get(attacker.id);
}

/** The night after the orders end, or tonight if they have run out. @param {Api.Sector} sector */
export function firstOpenNight(sector) {
  const after = sector.last_date ? addDays(sector.last_date, 1) : "";
  return after > tonight(sector) ? after : tonight(sector);
}

whenDone(
  "solve",
  async ({ game_id }, { sectorId = "", learned = false }) => {
    const [sector, game] = await Promise.all([sectorOf(sectorId), gameOf(sectorId)]);
    const { options } = sector.source;
    const nightsEach = game.days ? 7 : 1;
    const nights = (options.periods ?? 1) * nightsEach;
    const periods = (nights < NIGHTS.fewest || nights > NIGHTS.most ? NIGHTS.fewest : nights) / nightsEach;
    const request = { ...options, periods, start_date: firstOpenNight(sector) };
    link(await post(`/v1/games/${game_id}/schedules`, request), sectorId, learned);
  },
  CHAIN,
);

whenDone(
  "schedule",
  ({ schedule_id }, { sectorId = "", learned }) =>
    makeDraft({ id: sectorId }, { schedule_id, note: learned ? t.nextMonth.learned : t.nextMonth.repeated }),
  CHAIN,
);
