/** Asks the service for precincts, pairings, crimes and origins, and keeps what the officer had set. */

import { post } from "../api.js";
import { isFromLabels, labelTotals } from "../model/labels.js";
import { loadRoads } from "../model/layers.js";
import { disjointPairs } from "../model/pairings.js";
import { crimesInHand, crimesToPost, labelKey, prune, removeCrime, usualShifts } from "../model/region.js";
import { pairKey } from "../model/rules.js";
import { DEFAULTS, setup } from "../model/setup.js";
import { limitOf, travelQuestion } from "../model/travel.js";
import { workspace, edit } from "../state.js";
import { load } from "../stored.js";
import { language } from "../texts/index.js";

/** @typedef {import("../model/setup.js").LayerKind} LayerKind */

/**
 * @param {LayerKind[]} kinds
 * @param {Api.ProposalRequest} request
 * @param {string} part of the region, whose warnings replace the earlier ones
 * @returns {Promise<Api.Proposal>}
 */
async function propose(kinds, request, part) {
  const kept = setup();
  const layer_ids = kinds.flatMap((kind) => kept.layerIds[kind] ?? []);
  /** @type {Api.Proposal} */
  const proposal = await post("/v1/regions/proposals", { ...DEFAULTS, language, layer_ids, ...request });
  const others = kept.warnings.filter(({ pointer }) => pointer !== part);
  kept.warnings = [...others, ...proposal.warnings.filter(({ pointer }) => pointer === part)];
  return proposal;
}

/**
 * @param {Page.Region} region
 * @param {LayerKind} [loaded] the file that has just come, and replaces those in hand
 * @param {Api.LayerColumns} [columns] of that file; what it does not say of a post stays as it was
 */
export async function proposePrecincts(region, loaded, columns = {}) {
  const kept = setup();
  const stations =
    loaded === "stations" ? [] : region.precincts.filter(({ id }) => !kept.madeUp.includes(id));
  const { kind, columns: _, doubts, ...known } = kept.matching ?? {};
  const request = {
    ...known,
    targets: /** @type {Api.Post[]} */ (loaded === "posts" ? [] : region.targets),
    precincts: stations,
    precinct_by: kept.by,
    precinct_count: kept.groups,
    shifts: usualShifts(region),
    answers: kept.answers?.filter(
      ({ station }) => !station || region.precincts.some(({ id }) => id === station),
    ),
  };
  const proposal = await propose(["posts", "stations", "territories"], request, "/precincts");
  if (region !== workspace.region) return;
  const posts = new Map(region.targets.map((each) => [each.id, each]));
  const precincts = new Map(region.precincts.map((each) => [each.id, each]));
  const pairings = new Map(region.pairings.map((each) => [pairKey(each.precincts), each]));
  const struck = new Set(kept.struck.map((each) => pairKey(each.precincts)));
  const proposed = /** @type {Page.Region} */ (proposal.region);
  const ids = new Set(proposed.precincts.map(({ id }) => id));
  edit(() => {
    region.targets = proposed.targets.map((each) => {
      const { area, visibility_km, ...old } = posts.get(each.id) ?? {};
      const sight =
        !columns.visibility && !each.area && (area || visibility_km) ? { area, visibility_km } : {};
      const home = posts.get(each.id)?.precinct ?? "";
      const stays = loaded === "posts" && !columns.precinct && ids.has(home) && !kept.madeUp.includes(home);
      return { ...old, ...each, ...sight, ...(stays && { precinct: home }) };
    });
    region.precincts = proposed.precincts.map((each) => ({ ...precincts.get(each.id), ...each }));
    const survives = (/** @type {Page.Pairing} */ each) => each.precincts.every((id) => ids.has(id));
    // A pairing between stations that the officer chose is his, whether or not they are neighbours.
    const chosen = region.pairings.filter(
      (each) => survives(each) && (each.fixed || !each.precincts.some((id) => kept.madeUp.includes(id))),
    );
    const fresh = proposed.pairings.filter((each) => !struck.has(pairKey(each.precincts)));
    const all = [...fresh.map((each) => pairings.get(pairKey(each.precincts)) ?? each), ...chosen];
    region.pairings = [...new Set(all)];
    kept.struck = kept.struck.filter(survives);
    kept.questions = proposal.questions;
    kept.tooFar = [];
    if (kept.matching && loaded) kept.matching.doubts = proposal.matches.filter(({ doubtful }) => doubtful);
    kept.madeUp = [...ids].filter((id) => !stations.some((station) => station.id === id));
    const asProposed = region.targets.every(
      (each, index) => each.precinct === proposed.targets[index].precinct,
    );
    kept.assigned = asProposed ? proposal.assigned : [];
    if (region.patrols > disjointPairs(region.pairings)) kept.patrols = region.patrols;
    prune(region);
  });
  if (limitOf(region)) await limitTravel(region, limitOf(region));
}

/** @param {Page.Region} region @param {Api.Answer} answer */
export function answerQuestion(region, answer) {
  const kept = setup();
  kept.answers = [...(kept.answers ?? []).filter(({ written }) => written !== answer.written), answer];
  return proposePrecincts(region);
}

/**
 * The service says which pairs are too far, and gives the rules that keep the others within reach.
 * @param {Page.Region} region
 * @param {number | undefined} maxKm
 */
export async function limitTravel(region, maxKm) {
  const question = { ...travelQuestion(region), max_travel_km: maxKm, rules: region.rules };
  /** @type {Api.Travel} */
  const travel = await post("/v1/regions/travel", { ...question, roads: await loadRoads() });
  if (region !== workspace.region) return;
  const kept = setup();
  edit(() => {
    kept.maxKm = maxKm;
    kept.tooFar = question.pairings.filter((_, index) => travel.pairs[index].too_far);
    region.pairings = question.pairings.filter((_, index) => !travel.pairs[index].too_far);
    region.rules = /** @type {Page.Region["rules"]} */ (travel.rules);
    if (travel.patrols < region.patrols) region.patrols = kept.patrols = travel.patrols;
    prune(region);
  });
}

/**
 * @param {Page.Region} region
 * @param {string[]} setIds whose labels get crimes, if they have none
 */
async function proposeCrimes(region, setIds) {
  const crimes = crimesToPost(region.crimes);
  // The posts only tell which origins are nearest.
  const targets = /** @type {Api.Post[]} */ (setup().layerIds.origins ? region.targets : []);
  const proposal = await propose(["origins"], { crimes, targets, incident_set_ids: setIds }, "/crimes");
  if (region !== workspace.region) return;
  const proposed = crimesInHand(proposal.region.crimes);
  edit(() => {
    region.crimes = setIds.length ? [...region.crimes, ...proposed.slice(crimes.length)] : proposed;
    if (proposed.length > crimes.length) for (const crime of region.crimes) delete crime.probability;
  });
}

/** @param {Page.Region} region */
export const proposeOrigins = (region) => proposeCrimes(region, []);

/** @param {Page.Region} region */
export const proposeForLabels = (region) => proposeCrimes(region, workspace.setIds);

/** After an upload: crimes are proposed if those in hand came from labels that no file has any more. */
export async function proposeFirstCrimes() {
  const { region } = workspace;
  if (!region?.crimes.every(isFromLabels)) return;
  await Promise.all(workspace.setIds.map((id) => load(`/v1/incident-sets/${id}`)));
  const keys = new Set(labelTotals().map(([label]) => labelKey(label)));
  if (region.crimes.some((crime) => [crime.id, ...crime.labels].some((each) => keys.has(labelKey(each)))))
    return;
  for (const { id } of region.crimes) removeCrime(region, id);
  await proposeForLabels(region);
}
