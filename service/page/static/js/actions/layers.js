/** Uploads the files that a region is made from, and takes in what the service proposes from them. */

import { Refusal, post } from "../api.js";
import { replaceRoads } from "../model/layers.js";
import { kmBetween } from "../model/pairings.js";
import { setup } from "../model/setup.js";
import { limitOf } from "../model/travel.js";
import { workspace, edit, state } from "../state.js";
import { newRegion, replacingWork } from "./opening.js";
import { limitTravel, proposeOrigins, proposePrecincts } from "./proposing.js";

const BYTES = "application/octet-stream";
const SAME_PLACE_KM = 2;

/**
 * @typedef {import("../model/setup.js").LayerKind} LayerKind
 * @typedef {{kind: LayerKind, file: File, options: Record<string, string>, header: string[],
 *   columns?: Api.LayerColumns, use?: (layer: Api.Layer) => Promise<unknown>}} LayerUpload `use` is for a file
 *   that is not for the region in hand
 */

/**
 * The file behind each layer, so that its columns can be corrected.
 * @type {Map<string, LayerUpload>}
 */
export const layerUploads = new Map();

/** @param {LayerUpload} given */
export async function uploadLayer(given) {
  const { kind, file, options } = given;
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value));
  /** @type {Api.Layer} */
  let layer;
  try {
    layer = await post(`/v1/layers?${new URLSearchParams({ kind, name: file.name })}&${query}`, file, BYTES);
  } catch (error) {
    if (error instanceof Refusal && CORRECTABLE.includes(error.problem.code)) await offerColumns(given);
    throw error;
  }
  layerUploads.set(layer.id, { ...given, header: layer.file.header, columns: layer.columns });
  state.layerUpload = undefined;
  if (given.use) return given.use(layer);
  if (workspace.region && (kind !== "posts" || belongsTo(workspace.region, layer)))
    return takeIn(workspace.region, layer);
  const begin = () => takeIn(newRegion(), layer);
  return workspace.edited ? replacingWork(begin) : begin();
}

const CORRECTABLE = [
  "no_coordinates",
  "no_usable_rows",
  "crs_required",
  "wrong_crs",
  "unknown_column",
  "unknown_sheet",
];

/** The preview of an arrest file gives any file's header, and stores nothing. @param {LayerUpload} given */
async function offerColumns(given) {
  const { sheet, encoding } = given.options;
  const query = new URLSearchParams({ ...(sheet && { sheet }), ...(encoding && { encoding }) });
  /** @type {Api.FilePreview | undefined} */
  const preview = await post(`/v1/incident-sets/preview?${query}`, given.file, BYTES).catch(() => undefined);
  const { lat, lon, location } = preview?.columns ?? {};
  given.header = preview?.file.header ?? given.header;
  given.columns ??= { lat, lon, location };
  state.layerUpload = given;
  state.focus = "selected";
}

/**
 * Other posts are another region, which must not inherit this one's roads, crimes and arrests.
 * @param {Page.Region} region
 * @param {Api.Layer} layer
 */
function belongsTo({ targets }, layer) {
  const places = new Map(layer.places.flatMap((each) => [each.id, each.name].map((key) => [key, each])));
  const kept = targets.filter((post) =>
    [post.id, post.name].some((key) => key && kmBetween(post, places.get(key)) < SAME_PLACE_KM),
  );
  return (setup().isNew && !workspace.gameId) || 2 * kept.length >= targets.length;
}

/** @param {Page.Region} region @param {Api.Layer} layer */
async function takeIn(region, { id, kind, name, columns }) {
  const kept = setup();
  if (kind === "roads") {
    edit(() => replaceRoads(id));
    return limitOf(region) && limitTravel(region, limitOf(region));
  }
  const before = { ...kept, layerIds: { ...kept.layerIds } };
  kept.layerIds[kind] = id;
  if (kind !== "origins") kept.by = undefined;
  if (kind === "stations") kept.answers = [];
  // Keys and reports may go by the ids of a region that has been opened or planned.
  if ((kind === "posts" || kind === "stations") && (!kept.isNew || workspace.gameId)) {
    const known = (/** @type {Api.KnownPlace} */ { id, name, location, precinct }) => ({
      id,
      name,
      location,
      precinct,
    });
    kept.matching = {
      kind,
      columns,
      known_targets: region.targets.map(known),
      known_precincts: region.precincts.map(known),
    };
  }
  if (kind === "posts") region.name ??= name?.replace(/(\.\w+)+$/, "");
  try {
    await (kind === "origins" ? proposeOrigins(region) : proposePrecincts(region, kind, columns));
  } catch (error) {
    Object.assign(kept, before);
    throw error;
  }
}

/** @param {Page.Region} region @param {LayerKind} kind */
export async function removeLayer(region, kind) {
  if (kind === "roads") return edit(replaceRoads);
  delete setup().layerIds[kind];
  if (kind !== "origins") return proposePrecincts(region);
  edit(() => region.crimes.forEach((crime) => (crime.origins = [])));
}
