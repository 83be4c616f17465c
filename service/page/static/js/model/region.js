/** Changes to a region that keep it whole: what refers to a removed thing goes with it. */

import { DAYS } from "../format.js";
import { workspace } from "../state.js";
import { disjointPairs, kmBetween } from "./pairings.js";
import { pairKey } from "./rules.js";
import { DEFAULTS, setup } from "./setup.js";

/** @returns {Page.Region} */
export const emptyRegion = () => ({
  precincts: [],
  pairings: [],
  patrols: 1,
  targets: [],
  days: [...DAYS],
  scope: "border",
  rules: [],
  attacker_tolerance: 0,
  crimes: [],
});

/**
 * A stored crime may have no `origins`, and a posted one may not have an empty list of them.
 * @param {Api.Crime[]} crimes
 * @returns {Page.Crime[]}
 */
export const crimesInHand = (crimes) => crimes.map((crime) => ({ labels: [], origins: [], ...crime }));

/** @param {Page.Crime[]} crimes @returns {Api.Crime[]} */
export const crimesToPost = (crimes) =>
  crimes.map(({ origins, ...crime }) => (origins.length ? { ...crime, origins } : crime));

/** @param {string} prefix @param {Page.Named[]} things */
function freeId(prefix, things) {
  let number = things.length + 1;
  while (things.some((thing) => thing.id === `${prefix}${number}`)) number += 1;
  return `${prefix}${number}`;
}

/**
 * It joins the precinct of its nearest neighbour.
 * @param {Page.Region} region
 * @param {Api.Location} location
 */
export function addPost(region, location) {
  if (!region.precincts.length) setup().madeUp.push(addPrecinct(region, undefined));
  const distance = (/** @type {Api.Precinct} */ other) => kmBetween({ location }, other);
  const neighbours = [...region.precincts.map((each) => ({ ...each, precinct: each.id })), ...region.targets];
  const { precinct } = neighbours.reduce((best, each) => (distance(each) < distance(best) ? each : best));
  const id = freeId("T", region.targets);
  region.targets.push({ id, precinct, location, visibility_km: DEFAULTS.visibility_km });
  return id;
}

/** @param {Page.Region} region @param {Api.Location | undefined} location */
export function addPrecinct(region, location) {
  const id = freeId("P", region.precincts);
  region.precincts.push({ id, location });
  return id;
}

/** @param {Page.Region} region @param {string} name */
export function addCrime(region, name) {
  const id = freeId("C", region.crimes);
  const { gain, capture_cost } = region.crimes.at(-1) ?? DEFAULTS;
  region.crimes.push({ id, name, labels: [], gain, capture_cost, origins: [] });
  return id;
}

/** @param {string[]} ids @param {string} old @param {string} id */
const swapped = (ids, old, id) => ids.map((each) => (each === old ? id : each));

/** @param {0 | 1} part of a payoff's key: its crime, or its post @param {string} old @param {string} id */
function rekeyPayoffEdits(part, old, id) {
  const edits = Object.entries(workspace.payoffEdits).map(([key, edit]) => {
    const slot = JSON.parse(key);
    return [slot[part] === old ? JSON.stringify(slot.with(part, id)) : key, edit];
  });
  workspace.payoffEdits = Object.fromEntries(edits);
}

/** @param {Page.Region} region @param {Page.Named} post @param {string} id */
export function renamePost(region, post, id) {
  for (const rule of region.rules) rule.targets &&= swapped(rule.targets, post.id, id);
  rekeyPayoffEdits(1, post.id, id);
  workspace.newRule = undefined;
  post.id = id;
}

/** @param {Page.Region} region @param {Page.Named} precinct @param {string} id */
export function renamePrecinct(region, precinct, id) {
  const old = precinct.id;
  for (const post of region.targets) if (post.precinct === old) post.precinct = id;
  for (const pairing of [...region.pairings, ...setup().struck])
    pairing.precincts = swapped(pairing.precincts, old, id);
  for (const rule of region.rules) rule.pairing &&= swapped(rule.pairing, old, id);
  workspace.newRule = undefined;
  precinct.id = id;
}

/** @param {Page.Region} region @param {Page.Named} crime @param {string} id */
export function renameCrime(region, crime, id) {
  for (const table of [
    workspace.parameters.crime_clusters,
    ...region.targets.map((post) => post.crime_factors),
  ]) {
    if (!table || !Object.hasOwn(table, crime.id)) continue;
    table[id] = table[crime.id];
    delete table[crime.id];
  }
  rekeyPayoffEdits(0, crime.id, id);
  if (crime.name === crime.id) crime.name = id;
  crime.id = id;
}

/** @param {Page.Region} region @param {string} id */
export function removeCrime(region, id) {
  region.crimes = region.crimes.filter((crime) => crime.id !== id);
  for (const crime of region.crimes) delete crime.probability; // the shares would no longer sum to 1
  for (const post of region.targets) delete post.crime_factors?.[id];
  delete workspace.parameters.crime_clusters?.[id];
}

/** @param {Page.Region} region @param {string} id */
export function removePost(region, id) {
  region.targets = region.targets.filter((post) => post.id !== id);
  prune(region);
}

/**
 * It must have no posts.
 * @param {Page.Region} region
 * @param {string} id
 */
export function removePrecinct(region, id) {
  region.precincts = region.precincts.filter((precinct) => precinct.id !== id);
  region.pairings = region.pairings.filter((pairing) => !pairing.precincts.includes(id));
  setup().struck = setup().struck.filter((pairing) => !pairing.precincts.includes(id));
  prune(region);
}

/**
 * A pairing that is struck out stays in the list, and out of later proposals.
 * @param {Page.Region} region
 * @param {Page.Pair} pair
 */
export function togglePairing(region, pair) {
  const same = (/** @type {Page.Pairing} */ pairing) => pairKey(pairing.precincts) === pairKey(pair);
  const kept = setup();
  const [present, struck] = [region.pairings.find(same), kept.struck.find(same)];
  const shifts = region.pairings.at(-1)?.shifts ?? usualShifts(region);
  const added = { precincts: pair, shifts, ...struck, fixed: false };
  region.pairings = present
    ? region.pairings.filter((each) => each !== present)
    : [...region.pairings, added];
  kept.struck = present ? [...kept.struck, present] : kept.struck.filter((each) => each !== struck);
  prune(region);
}

/** @param {Page.Region} region */
export const usualShifts = (region) => Math.min(DEFAULTS.shifts, region.days?.length ?? 1);

/** @param {Page.Region} region @param {Page.Day[]} days */
export function setDays(region, days) {
  region.days = days.length ? days : undefined;
  if (!region.days) workspace.parameters.weekday_weights &&= false;
  prune(region);
}

/**
 * Drops what refers to posts, pairings or days that are gone. Patrols that nobody has set follow the pairings.
 * @param {Page.Region} region
 */
export function prune(region) {
  const posts = new Set(region.targets.map((post) => post.id));
  for (const key of Object.keys(workspace.payoffEdits))
    if (!posts.has(JSON.parse(key)[1])) delete workspace.payoffEdits[key];
  const pairs = new Set(region.pairings.map((pairing) => pairKey(pairing.precincts)));
  for (const rule of region.rules) {
    rule.targets &&= rule.targets.filter((id) => posts.has(id));
    rule.days &&= rule.days.filter((day) => region.days?.includes(day));
  }
  region.rules = region.rules.filter(
    ({ targets, days, pairing }) =>
      targets?.length !== 0 && days?.length !== 0 && (!pairing || pairs.has(pairKey(pairing))),
  );
  workspace.newRule = undefined;
  if (workspace.setup?.patrols === region.patrols) {
    const staffed = new Set(region.targets.map((post) => post.precinct));
    const able = region.pairings.filter(({ precincts }) => precincts.some((id) => staffed.has(id)));
    region.patrols = workspace.setup.patrols = Math.max(1, disjointPairs(able));
  }
}

/**
 * As the service compares labels: case, accents, spaces and punctuation aside.
 * @param {string} label
 */
export function labelKey(label) {
  const plain = label
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[\u0300-\u036f\p{Cf}]/gu, "");
  return plain.replace(/[\s_\-\u2010-\u2015'\u2019]+|[.,;:]+(?!\d)/g, "") || label.trim();
}

/** @param {Page.Region} region @param {string} label */
export function crimeOfLabel(region, label) {
  const key = labelKey(label);
  return region.crimes.find((crime) => [crime.id, ...crime.labels].some((each) => labelKey(each) === key));
}
