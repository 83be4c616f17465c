/** How far the region's pairs and posts are, as the service measures it. */

import { asking } from "./asking.js";
import { roadsInHand } from "./layers.js";
import { setup } from "./setup.js";

const askTravel = asking("/v1/regions/travel");

/** The limit from which the service made some of these rules. @param {Api.Rule[]} [rules] */
export const limitIn = (rules = []) =>
  rules
    .map(({ name, pairing, targets }) => pairing && targets && Number(name?.match(/^> (.+) km$/)?.[1]))
    .find(Boolean);

/** A reopened region has only the rules that came of it. @param {Pick<Page.Region, "rules">} region */
export const limitOf = ({ rules }) => setup().maxKm ?? limitIn(rules);

/** With the pairs that the limit has left out, since a higher one brings them back. @param {Page.Region} region */
export function travelQuestion({ precincts, pairings, targets, patrols, rules }) {
  const { tooFar = [] } = setup();
  const isKnown = (/** @type {string} */ id) => precincts.some((each) => each.id === id);
  return {
    precincts: precincts.map(({ id, name, location }) => ({ id, name, location })),
    pairings: [...pairings, ...tooFar.filter((each) => each.precincts.every(isKnown))],
    targets: targets.map(({ id, name, precinct, location }) => ({
      id,
      name,
      precinct,
      location,
      visibility_km: 1,
    })),
    patrols: Number.isInteger(patrols) && patrols > 0 ? patrols : undefined,
    max_travel_km: limitOf({ rules }),
  };
}

/** @param {Page.Region} region @returns {Api.Travel | undefined} */
export function travelOf(region) {
  const isPlaced = (/** @type {Api.Precinct} */ { location }) =>
    Number.isFinite(location && location.lat + location.lon);
  const isWhole =
    region.targets.every(isPlaced) &&
    region.precincts.every((each) => !each.location || isPlaced(each)) &&
    region.pairings.every(({ shifts }) => Number.isInteger(shifts) && shifts > 0);
  if (!region.pairings.length || !isWhole) return undefined;
  const roads = roadsInHand();
  // The roads are too large to compare, so their number stands for them.
  return askTravel({ ...travelQuestion(region), roads: roads?.features.length }, { roads });
}
