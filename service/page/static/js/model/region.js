/** Changes to a region that keep it whole: what refers to a removed thing goes with it. */

import { draft } from "../state.js";
import { pairKey } from "./rules.js";

const VISIBILITY_KM = 5;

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
  const distance = (/** @type {Api.Precinct} */ { location: there }) =>
    there ? Math.hypot(there.lat - location.lat, there.lon - location.lon) : Number.MAX_VALUE;
  const neighbours = [...region.precincts.map((each) => ({ ...each, precinct: each.id })), ...region.targets];
  const { precinct } = neighbours.reduce((best, each) => (distance(each) < distance(best) ? each : best));
  const id = freeId("T", region.targets);
  region.targets.push({ id, precinct, location, visibility_km: VISIBILITY_KM });
  return id;
}

/** @param {Page.Region} region @param {Api.Location} location */
export function addPrecinct(region, location) {
  const id = freeId("P", region.precincts);
  region.precincts.push({ id, location });
  return id;
}

/**
 * @param {Page.Region} region
 * @param {Api.Location} origin
 * @param {string} name
 */
export function addCrime(region, origin, name) {
  const id = freeId("C", region.crimes);
  const { gain = 1, capture_cost = 1 } = region.crimes.at(-1) ?? {};
  region.crimes.push({ id, name, labels: [], gain, capture_cost, origins: [{ location: origin }] });
  return id;
}

/** @param {Page.Region} region @param {string} id */
export function removeCrime(region, id) {
  region.crimes = region.crimes.filter((crime) => crime.id !== id);
  for (const crime of region.crimes) delete crime.probability; // the shares would no longer sum to 1
  for (const post of region.targets) delete post.crime_factors?.[id];
  delete draft.parameters.crime_clusters?.[id];
}

/** @param {Page.Region} region @param {string} id */
export function removePost(region, id) {
  region.targets = region.targets.filter((post) => post.id !== id);
  for (const key of Object.keys(draft.payoffEdits))
    if (JSON.parse(key)[1] === id) delete draft.payoffEdits[key];
  pruneRules(region);
}

/**
 * It must have no posts.
 * @param {Page.Region} region
 * @param {string} id
 */
export function removePrecinct(region, id) {
  region.precincts = region.precincts.filter((precinct) => precinct.id !== id);
  region.pairings = region.pairings.filter((pairing) => !pairing.precincts.includes(id));
  pruneRules(region);
}

/** @param {Page.Region} region @param {Page.Pair} pair */
export function togglePairing(region, pair) {
  const others = region.pairings.filter((pairing) => pairKey(pairing.precincts) !== pairKey(pair));
  const added = { precincts: pair, shifts: others.at(-1)?.shifts ?? 1, fixed: false };
  region.pairings = others.length < region.pairings.length ? others : [...others, added];
  pruneRules(region);
}

/** @param {Page.Region} region @param {Page.Day[]} days */
export function setDays(region, days) {
  region.days = days.length ? days : undefined;
  if (!region.days) draft.parameters.weekday_weights &&= false;
  pruneRules(region);
}

/** @param {Page.Region} region */
function pruneRules(region) {
  const pairs = new Set(region.pairings.map((pairing) => pairKey(pairing.precincts)));
  for (const rule of region.rules) {
    rule.targets &&= rule.targets.filter((id) => region.targets.some((post) => post.id === id));
    rule.days &&= rule.days.filter((day) => region.days?.includes(day));
  }
  region.rules = region.rules.filter(
    ({ targets, days, pairing }) =>
      targets?.length !== 0 && days?.length !== 0 && (!pairing || pairs.has(pairKey(pairing))),
  );
  draft.newRule = undefined;
}

/**
 * As the service compares labels: case, accents, spaces and punctuation aside.
 * @param {string} label
 */
function labelKey(label) {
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

/**
 * A label that is a crime's id cannot mean anything else.
 * @param {Page.Region} region
 * @param {string} label
 */
export const isCrimeId = (region, label) =>
  region.crimes.some((crime) => labelKey(crime.id) === labelKey(label));

/**
 * @param {Page.Region} region
 * @param {string} label
 * @param {string} crimeId empty to leave its arrests out
 */
export function mapLabel(region, label, crimeId) {
  for (const crime of region.crimes) {
    crime.labels = crime.labels.filter((each) => labelKey(each) !== labelKey(label));
    if (crime.id === crimeId) crime.labels.push(label);
  }
}
