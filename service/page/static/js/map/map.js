/** The Leaflet map. Each layer is redrawn only when what it shows has changed. */

import { byId, h } from "../dom.js";
import { layerOf, roadsInHand } from "../model/layers.js";
import { workspace, refresh, state } from "../state.js";
import { stored } from "../stored.js";
import { language, t } from "../texts/index.js";
import { arrestDots } from "./arrest-layer.js";
import { Backdrop } from "./backdrop.js";
import { clusterRings, flowLines, roadLines } from "./data-layers.js";
import { arrangeMarks } from "./labels.js";
import { locationOf, marker, point } from "./markers.js";
import { actionAreas, originMarkers, pairingLines, postMarkers, precinctMarkers } from "./place-layers.js";
import { territoryOutlines } from "./territory-layer.js";

/**
 * What a step asks the map to show.
 * @typedef {object} Scene
 * @property {Page.Border} border
 * @property {import("../state.js").Layer[]} offered the layers that can be switched
 * @property {import("../state.js").Layer[]} usual those that start switched on
 * @property {{ramp: "risk" | "coverage", title: string, values: Map<string, number>,
 *   format?: (value: number) => string}} [shading] as percentages, unless `format` is given
 * @property {string[]} [marked] posts
 * @property {boolean} [pairings]
 * @property {boolean} [editable]
 * @property {(id: string) => void} [onPost]
 */

const PANES = ["roads", "arrests", "flows", "areas"];
const CLOSEST_FIT = 12;
const LEGEND_WIDTH = 230;
const FOUND_ZOOM = 11;
const WORLD = L.latLngBounds([-50, -130], [65, 150]);

/** @type {L.Map} */
let map;
/** @type {Backdrop | undefined} */
let backdrop;
let fittedTo = "";
/** @type {Set<string>} */
let lastPlaces = new Set();
let namedIn = language;
let followsPosts = true; // until the officer moves the map himself
/** @type {Scene} */
let current;
/** @type {Map<string, {sources: unknown[], layer: L.Layer}>} */
const drawn = new Map();

function createMap() {
  map = L.map("map", {
    attributionControl: false,
    zoomControl: false,
    zoomSnap: 0.1,
    minZoom: 1,
    maxZoom: 18,
    worldCopyJump: true,
  }).setView([0, 0], 2);
  PANES.forEach((name, index) => (map.createPane(name).style.zIndex = String(300 + index)));
  L.control.scale({ imperial: false, position: "bottomright" }).addTo(map);
  const { tile_url } = state.settings;
  const chart = () => (backdrop = new Backdrop(map));
  if (tile_url) L.tileLayer(tile_url, { referrerPolicy: "origin" }).once("tileerror", chart).addTo(map);
  else chart();
  map.on("click", (event) => place(event.latlng));
  map.on("moveend", () => arrangeMarks(byId("map")));
  map.on("movestart", () => (followsPosts = false));
  new ResizeObserver(() => {
    if (!byId("map").clientHeight) return;
    map.invalidateSize({ animate: false });
    if (followsPosts) fitMap();
  }).observe(byId("map"));
}

/** Ends the placing of a post, precinct or origin, if one was begun. */
export function place(where = map.getCenter()) {
  const { placing } = state;
  state.placing = undefined;
  placing?.(locationOf(where));
  refresh();
}

export const mapView = () => map.getBounds();

/**
 * Goes to a place that was asked for. The focus goes to its mark if that can be chosen, and else to the map.
 * @param {{name: string, where: L.LatLng, mark?: string}} place a town has no mark of its own
 */
export function showPlace({ name, where, mark }) {
  map.setView(where, Math.max(map.getZoom(), FOUND_ZOOM), { animate: false });
  const content = [h("span.found-ring"), !mark && h("span.map-name.found-name", null, name)];
  keep("found", [where], () =>
    marker({ location: locationOf(where) }, content, { id: "map-found", title: name }),
  );
  const element = mark ? document.getElementById(mark) : undefined;
  (element?.hasAttribute("tabindex") && !state.placing ? element : byId("map")).focus({
    preventScroll: true,
  });
}

/** @param {number} steps */
export function zoomMap(steps) {
  map.setZoom(map.getZoom() + steps);
}

/** @param {Scene} scene */
export const shownLayers = (scene) => workspace.layers[workspace.step] ?? scene.usual;

export function fitMap(withOrigins = false) {
  const origins = withOrigins ? (workspace.region?.crimes.flatMap((crime) => crime.origins) ?? []) : [];
  const points = [...current.border.targets, ...current.border.precincts, ...origins].flatMap(
    (each) => point(each) ?? [],
  );
  keep("found", [], () => []);
  const left = points.length && map.getSize().x > 2.5 * LEGEND_WIDTH ? LEGEND_WIDTH : 60;
  map.fitBounds(points.length ? L.latLngBounds(points) : WORLD, {
    paddingTopLeft: [left, 70],
    paddingBottomRight: [110, 40],
    maxZoom: CLOSEST_FIT,
    animate: false,
  });
  followsPosts = !withOrigins;
}

/**
 * @param {string} name
 * @param {unknown[]} sources compared by identity
 * @param {() => L.Layer[]} draw
 */
function keep(name, sources, draw) {
  const last = drawn.get(name);
  if (last?.sources.length === sources.length && sources.every((each, index) => each === last.sources[index]))
    return;
  last?.layer.remove();
  drawn.set(name, { sources, layer: L.layerGroup(draw()).addTo(map) });
  if (name === "places") arrangeMarks(byId("map"));
}

/** @param {Scene} scene */
export function showMap(scene) {
  current = scene;
  if (!map) createMap();
  byId("map").setAttribute("aria-label", t.map.label);
  byId("map").classList.toggle("placing", Boolean(state.placing));
  const withOrigins = state.selection?.kind === "crime";
  const subject = `${workspace.regionId ?? workspace.reopenedId} ${withOrigins}`;
  const places = new Set(
    [...scene.border.targets, ...scene.border.precincts].map((each) => JSON.stringify(each.location)),
  );
  // Places come one at a time from a click, which must not move the map, and many at once from a file.
  if (subject !== fittedTo || [...places].filter((each) => !lastPlaces.has(each)).length > 1) {
    map.invalidateSize({ animate: false });
    fitMap(withOrigins);
  }
  [fittedTo, lastPlaces] = [subject, places];
  if (language !== namedIn) backdrop?.writeNames();
  namedIn = language;

  const shown = shownLayers(scene);
  const { region } = workspace;
  const crimes = region?.crimes ?? [];
  const labels = JSON.stringify(crimes.map(({ id, labels }) => [id, labels]));
  const roads = roadsInHand();
  const points = shown.includes("arrests") ? workspace.setIds.flatMap((id) => stored.points(id) ?? []) : [];
  const flows = shown.includes("flows") ? stored.estimate() : undefined;
  const clusters = shown.includes("clusters") ? stored.estimate() : undefined;
  const territories = scene.editable ? layerOf("territories") : undefined;
  keep("territories", [territories], () => (territories ? territoryOutlines(territories) : []));
  keep("roads", [roads], () => (roads ? roadLines(roads) : []));
  keep("arrests", [labels, ...points], () => (region && points.length ? [arrestDots(points, region)] : []));
  keep("flows", [labels, flows], () => (flows ? flowLines(flows, crimes) : []));
  keep("clusters", [labels, clusters], () => (clusters ? clusterRings(clusters, crimes) : []));

  const { border, shading, marked } = scene;
  const looks = [
    border.precincts,
    border.targets,
    border.pairings,
    crimes,
    [...(shading?.values ?? [])],
    marked,
    shown,
  ];
  keep(
    "places",
    [JSON.stringify([looks, state.selection, workspace.step, language, Boolean(workspace.newRule)]), region],
    () => [
      ...(scene.pairings ? pairingLines(border) : []),
      ...(shown.includes("areas") ? actionAreas(scene) : []),
      ...(shown.includes("origins") ? originMarkers(scene, crimes) : []),
      ...precinctMarkers(scene),
      ...postMarkers(scene),
    ],
  );
}
