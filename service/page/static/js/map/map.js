/** The Leaflet map. Each layer is redrawn only when what it shows has changed. */

import { byId } from "../dom.js";
import { draft, refresh, state } from "../state.js";
import { stored } from "../stored.js";
import { language, t } from "../texts/index.js";
import { arrestDots } from "./arrest-layer.js";
import { clusterRings, flowLines, roadLines } from "./data-layers.js";
import { arrangeNames } from "./labels.js";
import { locationOf, point } from "./markers.js";
import { actionAreas, originMarkers, pairingLines, postMarkers, precinctMarkers } from "./place-layers.js";

/**
 * What a step asks the map to show.
 * @typedef {object} Scene
 * @property {Page.Border} border
 * @property {import("../state.js").Layer[]} offered the layers that can be switched
 * @property {import("../state.js").Layer[]} usual those that start switched on
 * @property {{ramp: "risk" | "coverage", title: string, values: Map<string, number>}} [shading]
 * @property {string[]} [marked] posts
 * @property {boolean} [pairings]
 * @property {boolean} [editable]
 * @property {(id: string) => void} [onPost]
 */

const PANES = ["roads", "arrests", "flows", "areas"];
const CLOSEST_FIT = 12;
const LEGEND_WIDTH = 230;

/** @type {L.Map} */
let map;
let fittedTo = "";
let followsPosts = true; // until the officer moves the map himself
/** @type {Scene} */
let current;
/** @type {Map<string, {sources: unknown[], layer: L.Layer}>} */
const drawn = new Map();

function createMap() {
  map = L.map("map", { attributionControl: false, zoomControl: false, zoomSnap: 0.1, maxZoom: 18 }).setView(
    [0, 0],
    2,
  );
  PANES.forEach((name, index) => (map.createPane(name).style.zIndex = String(300 + index)));
  L.control.scale({ imperial: false, position: "bottomright" }).addTo(map);
  const { tile_url } = state.settings;
  if (tile_url) L.tileLayer(tile_url, { referrerPolicy: "origin" }).addTo(map);
  map.on("click", (event) => place(event.latlng));
  map.on("zoomend", () => arrangeNames(byId("map")));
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

/** @param {number} steps */
export function zoomMap(steps) {
  map.setZoom(map.getZoom() + steps);
}

/** @param {Scene} scene */
export const shownLayers = (scene) => draft.layers[draft.step] ?? scene.usual;

export function fitMap(withOrigins = false) {
  const origins = withOrigins ? (draft.region?.crimes.flatMap((crime) => crime.origins) ?? []) : [];
  const points = [...current.border.targets, ...current.border.precincts, ...origins].flatMap(
    (each) => point(each) ?? [],
  );
  if (!points.length) return;
  const left = map.getSize().x > 2.5 * LEGEND_WIDTH ? LEGEND_WIDTH : 60;
  map.fitBounds(L.latLngBounds(points), {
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
  if (name === "places") arrangeNames(byId("map"));
}

/** @param {Scene} scene */
export function showMap(scene) {
  current = scene;
  if (!map) createMap();
  byId("map").setAttribute("aria-label", t.map.label);
  byId("map").classList.toggle("placing", Boolean(state.placing));
  const withOrigins = state.selection?.kind === "crime";
  const subject = `${draft.regionId ?? draft.reopenedId} ${withOrigins}`;
  if (subject !== fittedTo) {
    map.invalidateSize({ animate: false });
    fitMap(withOrigins);
  }
  fittedTo = subject;

  const shown = shownLayers(scene);
  const { region } = draft;
  const crimes = region?.crimes ?? [];
  const labels = JSON.stringify(crimes.map(({ id, labels }) => [id, labels]));
  const roads = stored.region()?.roads;
  const points = shown.includes("arrests") ? draft.setIds.flatMap((id) => stored.points(id) ?? []) : [];
  const flows = shown.includes("flows") ? stored.estimate() : undefined;
  const clusters = shown.includes("clusters") ? stored.estimate() : undefined;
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
    [JSON.stringify([looks, state.selection, draft.step, language, Boolean(draft.newRule)]), region],
    () => [
      ...(scene.pairings ? pairingLines(border) : []),
      ...(shown.includes("areas") ? actionAreas(scene) : []),
      ...(shown.includes("origins") ? originMarkers(scene, crimes) : []),
      ...precinctMarkers(scene),
      ...postMarkers(scene),
    ],
  );
}
