/** The stored layers of the region in hand, and its roads, which are too large for the workspace. */

import { Refusal } from "../api.js";
import { workspace, refresh, state } from "../state.js";
import { listed, load } from "../stored.js";
import { setup } from "./setup.js";

/** @typedef {import("geojson").FeatureCollection} Roads */

/** @param {unknown} error */
export const isGone = (error) => error instanceof Refusal && error.problem.status === 404;

/** @type {Set<string>} */
const watched = new Set();

/**
 * Undefined until it arrives. If it has been deleted, the workspace forgets it.
 * @param {string} path
 * @returns {any}
 */
function peek(path) {
  if (!watched.has(path)) load(path).catch((error) => isGone(error) && forget(path));
  watched.add(path);
  return listed(path);
}

/** @param {string} path */
function forget(path) {
  const id = path.split("/")[3];
  const kept = setup();
  kept.layerIds = Object.fromEntries(Object.entries(kept.layerIds).filter(([, each]) => each !== id));
  if (kept.roadsGameId === id) kept.roadsGameId = undefined;
  // Nothing is lost while another copy of the roads is left.
  if (state.problem?.code === "not_found" && roadsPaths().length) state.problem = undefined;
  refresh();
}

/** @param {import("./setup.js").LayerKind} kind @returns {Api.Layer | undefined} */
export function layerOf(kind) {
  const id = workspace.setup?.layerIds[kind];
  return id ? peek(`/v1/layers/${id}`) : undefined;
}

/** Each holds the same roads. */
function roadsPaths() {
  const { layerIds, roadsGameId } = workspace.setup ?? {};
  return [
    layerIds?.roads && `/v1/layers/${layerIds.roads}`,
    workspace.regionId && `/v1/regions/${workspace.regionId}`,
    roadsGameId && `/v1/games/${roadsGameId}/region`,
  ].flatMap((path) => path || []);
}

/** @returns {Roads | undefined} */
export function roadsInHand() {
  const [path] = roadsPaths();
  return path && peek(path)?.roads;
}

/** @returns {Promise<Roads | undefined>} */
export async function loadRoads() {
  const paths = roadsPaths();
  for (const path of paths) {
    try {
      return (await load(path)).roads;
    } catch (error) {
      if (!isGone(error)) throw error;
      forget(path);
      if (path === paths.at(-1)) throw error;
    }
  }
  return undefined;
}

/** @param {string} [layerId] none, to do without roads */
export function replaceRoads(layerId) {
  setup().layerIds.roads = layerId;
  setup().roadsGameId = workspace.regionId = workspace.estimatedFrom = undefined;
}
