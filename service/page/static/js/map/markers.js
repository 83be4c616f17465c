/** Markers whose labels are text. Leaflet would read a string as HTML, so it is given elements. */

import { patch } from "../dom.js";
import { edit, state } from "../state.js";

/**
 * Undefined if it has no place, or one that is half typed.
 * @param {{location?: Api.Location}} thing
 */
export function point({ location }) {
  const known = location && Number.isFinite(location.lat) && Number.isFinite(location.lon);
  return known ? L.latLng(location.lat, location.lon) : undefined;
}

/**
 * To about a metre.
 * @param {L.LatLng} where
 * @returns {Api.Location}
 */
export function locationOf(where) {
  const { lat, lng } = where.wrap();
  return { lat: Number(lat.toFixed(5)), lon: Number(lng.toFixed(5)) };
}

/**
 * @param {{location?: Api.Location}} thing
 * @param {import("../dom.js").Content} content
 * @param {{id: string, title: string, label?: string, raise?: number, movable?: boolean, onPress?: () => void}} options
 *   `label` must hold the words of `content` in their order, so that a mark can be chosen by voice
 * @returns {L.Marker[]} none if the thing has no place
 */
export function marker(thing, content, { id, title, label = title, raise = 0, movable, onPress }) {
  const where = point(thing);
  if (!where) return [];
  const html = document.createElement("div");
  patch(html, content);
  const icon = L.divIcon({ html, className: "marker", iconSize: [30, 30] });
  const interactive = Boolean(onPress || movable);
  const made = L.marker(where, {
    icon,
    title,
    interactive,
    keyboard: interactive,
    draggable: movable,
    zIndexOffset: raise,
  });
  made.on("add", () => {
    made.getElement()?.setAttribute("id", id);
    if (interactive) made.getElement()?.setAttribute("aria-label", label);
  });
  made.on("click", () => state.placing || onPress?.());
  made.on("keydown", ({ originalEvent }) => {
    if (originalEvent.key !== "Enter" && originalEvent.key !== " ") return;
    originalEvent.preventDefault();
    onPress?.();
  });
  made.on("dragend", () => edit(() => move(thing, locationOf(made.getLatLng()))));
  return [made];
}

/**
 * A drawn watched area moves with its post.
 * @param {{location?: Api.Location, area?: object}} thing
 * @param {Api.Location} to
 */
function move(thing, to) {
  const { location: from = to, area } = thing;
  /** @type {(part: any[]) => any[]} */
  const shifted = (part) =>
    Array.isArray(part[0]) ? part.map(shifted) : [part[0] + to.lon - from.lon, part[1] + to.lat - from.lat];
  if (area && "coordinates" in area && Array.isArray(area.coordinates))
    area.coordinates = shifted(area.coordinates);
  thing.location = to;
}
