/** Floors and duty: what the two controls ask of a game. The service fills in what a region does not say. */

import { workspace } from "../state.js";
import { asking } from "./asking.js";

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

const askBounds = asking("/v1/games/bounds");

/** @param {Page.Border} border @returns {Api.SuggestedBounds | undefined} */
export function suggestedBounds({ precincts, pairings, patrols, targets, days }) {
  const outline = {
    precincts: precincts.map(({ id }) => ({ id })),
    targets: targets.map(({ id, precinct }) => ({ id, precinct })),
    ...{ pairings, patrols, days },
  };
  const counts = [patrols, targets.length, pairings.length, ...pairings.map(({ shifts }) => shifts)];
  return askBounds(counts.every((each) => Number.isInteger(each) && each > 0) ? outline : undefined);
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

/** @param {Page.Game} game a copy, made from `region` @param {Page.Region} region */
export function askForAverages(game, region) {
  const { floors, duty } = wantedAverages(region);
  if (!floors) dropFloors(game);
  else if (!hasFloors(game)) delete game.min_coverage;
  if (!duty) dropDuty(game);
  const wanted = { tolerances: workspace.allowMistakes, floors, duty };
  game.suggest = /** @type {const} */ (["tolerances", "floors", "duty"]).filter((each) => wanted[each]);
  game.solver = { ...game.solver, ease_bounds: true };
}
