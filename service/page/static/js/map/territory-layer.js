/** The outlines of the territories that were loaded from a file. */

/** @param {Api.Layer} layer */
export function territoryOutlines({ places }) {
  const style = { color: "#1d5c8f", weight: 1, opacity: 0.5, fillOpacity: 0.04 };
  const areas = /** @type {import("geojson").Geometry[]} */ (places.flatMap((place) => place.area ?? []));
  return areas.map((area) => L.geoJSON(area, { style, pane: "roads", interactive: false }));
}
