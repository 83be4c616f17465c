/** A small map of a shift's post, which the phone keeps for where there is no signal. */

import { pathOf } from "../actions/orders.js";
import { h } from "../dom.js";
import { live } from "../live.js";
import { t } from "../texts/index.js";

const HALF = 80;

/** @param {string} sectorId @param {Api.OrderedShift} shift */
export function sketch(sectorId, { id, target, precincts }) {
  const kept = `sketch.${JSON.stringify([target, precincts])}`;
  /** @type {Api.Sketch | undefined} */
  const drawn = live(`${pathOf({ id: sectorId })}/shifts/${id}/sketch`, { fixed: true, kept });
  if (!drawn?.roads.length && !drawn?.stations.length) return undefined;
  const scale = HALF / drawn.reach_km;
  const stations = drawn.stations.map(({ name, east_km, north_km }) => {
    const [x, y] = [east_km * scale, -north_km * scale];
    return [
      h("rect", { x: x - 3, y: y - 3, width: 6, height: 6 }),
      h("text", { x, y: y > 18 - HALF ? y - 6 : y + 13, "text-anchor": x > 0 ? "end" : "start" }, name),
    ];
  });
  const roads = drawn.roads.map(
    (road) => `M${road.map(([east, north]) => `${east * scale} ${-north * scale}`).join("L")}`,
  );
  return h(
    "svg.sketch",
    { viewBox: `${-HALF} ${-HALF} ${2 * HALF} ${2 * HALF}`, role: "img", "aria-label": t.shifts.sketch },
    h("path", { d: roads.join("") }),
    stations,
    h("circle", { r: 5 }),
    h("text", { x: HALF - 4, y: 12 - HALF, "text-anchor": "end" }, "N ↑"),
    h("text", { x: 4 - HALF, y: HALF - 9 }, `${drawn.scale_km} km`),
    h("rect", { x: 4 - HALF, y: HALF - 6, width: drawn.scale_km * scale, height: 2 }),
  );
}
