/** Floors and duty: what the two controls ask of a game. A region's own values come first. */

import { workspace } from "../state.js";

const FLOOR_SHARE = 0.25; // of the even coverage
const DUTY_LEEWAY = 0.25; // of the way from the even duty to never, and to always

/** @typedef {{floors: boolean, duty: boolean}} Averages */

/** @param {Page.Border} border */
export const hasFloors = (border) => [border, ...border.targets].some((each) => each.min_coverage);

/** @param {Page.Border} border */
export const hasDuty = (border) => border.precincts.some((each) => each.min_duty || (each.max_duty ?? 1) < 1);

/** @param {Page.Border} border @returns {Averages} */
export const averagesOf = (border) => ({ floors: hasFloors(border), duty: hasDuty(border) });

/** @param {Page.Border} region @returns {Averages} */
export const wantedAverages = (region) =>
  workspace.averages ?? { floors: region.min_coverage !== 0 || hasFloors(region), duty: hasDuty(region) };

/** @param {number} share */
const rounded = (share) => Number(Math.min(share, 1).toPrecision(3));

/**
 * The pairs that Ronda chooses among, and how many of them go out.
 * @param {Page.Border} border
 */
function freePairs({ pairings, patrols }) {
  const fixed = pairings.filter((pairing) => pairing.fixed);
  const busy = new Set(fixed.flatMap((pairing) => pairing.precincts));
  const going = patrols - fixed.length;
  const free = pairings.filter(({ precincts }) => going > 0 && !precincts.some((id) => busy.has(id)));
  return { fixed, free, going };
}

/** @param {Page.Border} border */
function usualFloor(border) {
  const { fixed, free, going } = freePairs(border);
  const shifts = (/** @type {Page.Pairing[]} */ some) => some.reduce((sum, each) => sum + each.shifts, 0);
  const worked = shifts(fixed) + (free.length && (going * shifts(free)) / free.length);
  const slots = border.targets.length * (border.days?.length ?? 1);
  return rounded((FLOOR_SHARE * worked) / slots) || 0;
}

/**
 * Undefined if nobody could stay at home.
 * @param {Page.Border} border
 */
export function usualDuty(border) {
  const { free, going } = freePairs(border);
  const precincts = new Set(free.flatMap((pairing) => pairing.precincts));
  const even = (2 * going) / precincts.size;
  if (!(even > 0 && even < 1)) return undefined;
  const [least, most] = [0, 1].map((end) => rounded(even + DUTY_LEEWAY * (end - even)));
  return { precincts, least, most };
}

/** @param {Page.Border} border */
export function dropFloors(border) {
  for (const each of [border, ...border.targets]) delete each.min_coverage;
}

/** @param {Page.Border} border */
export function dropDuty(border) {
  for (const each of border.precincts) {
    delete each.min_duty;
    delete each.max_duty;
  }
}

/** The floor of the posts that have none of their own. @param {Page.Border} region */
export const askedFloor = (region) => (hasFloors(region) ? (region.min_coverage ?? 0) : usualFloor(region));

/** @param {Page.Border} region @returns {Api.Precinct[]} */
export function askedDuty(region) {
  const { duty } = wantedAverages(region);
  const usual = duty && !hasDuty(region) ? usualDuty(region) : undefined;
  return region.precincts.map(({ min_duty, max_duty, ...precinct }) =>
    usual?.precincts.has(precinct.id)
      ? { ...precinct, min_duty: usual.least, max_duty: usual.most }
      : { ...precinct, ...(duty && { min_duty, max_duty }) },
  );
}

/** @param {Page.Game} game a copy, made from `region` @param {Page.Region} region */
export function fillAverages(game, region) {
  game.precincts = askedDuty(region);
  game.min_coverage = askedFloor(region);
  game.targets.forEach((post, index) => (post.min_coverage = region.targets[index].min_coverage));
  if (!wantedAverages(region).floors) dropFloors(game);
}

/**
 * Sets each floor and duty at fault to the nearest value that can be met.
 * @param {Page.Game} game
 * @param {Api.Fault[]} faults
 */
export function ease(game, faults) {
  for (const { pointer, nearest } of faults) {
    const [, list, index, field] = pointer.split("/");
    if (nearest === undefined) continue;
    if (list !== "targets" && list !== "precincts") game.min_coverage = nearest;
    else Object.assign(game[list][Number(index)], { [field]: nearest });
  }
}
