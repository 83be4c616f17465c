/** The layers that can be large. They are drawn on canvases and take no clicks. */

import { crimeColour, largest } from "./colours.js";
import { point } from "./markers.js";

const MOST_FLOW_LINES = 2000;
const FAINTEST_FLOW = 0.01; // of the heaviest

const canvases = { roads: L.canvas({ pane: "roads" }), flows: L.canvas({ pane: "flows" }) };

/** @param {keyof canvases} pane */
const on = (pane) => ({ renderer: canvases[pane], interactive: false });

/** @param {import("geojson").FeatureCollection} roads */
export function roadLines(roads) {
  const filter = (/** @type {import("geojson").Feature} */ road) =>
    /LineString$/.test(road.geometry?.type ?? "");
  return [L.geoJSON(roads, { ...on("roads"), filter, style: { color: "#b9b09c", weight: 1.6 } })];
}

/** @param {Api.Estimate} estimate @param {Page.Crime[]} crimes */
export function clusterRings({ destinations }, crimes) {
  const most = largest(destinations.map((each) => each.incidents));
  return destinations.map(({ crime, location, incidents }) =>
    L.circleMarker([location.lat, location.lon], {
      ...on("flows"),
      color: crimeColour(crimes, crime),
      weight: 2.5,
      fillOpacity: 0.15,
      radius: 6 + 18 * Math.sqrt(incidents / most),
    }),
  );
}

/** @param {Api.Estimate} estimate @param {Page.Crime[]} crimes */
export function flowLines(estimate, crimes) {
  const posts = new Map(estimate.game.targets.map((post) => [post.id, post]));
  const legs = [
    ...estimate.origin_flows.map((leg) => ({ ...leg, end: estimate.origins[leg.origin] })),
    ...estimate.destination_flows.map((leg) => ({ ...leg, end: estimate.destinations[leg.destination] })),
  ].sort((a, b) => b.flow - a.flow);
  const heaviest = legs[0]?.flow;
  return legs
    .slice(0, MOST_FLOW_LINES)
    .filter((leg) => leg.flow >= FAINTEST_FLOW * heaviest)
    .map(({ crime, target, flow, end }) =>
      L.polyline(
        [end, posts.get(target) ?? {}].flatMap((each) => point(each) ?? []),
        {
          ...on("flows"),
          color: crimeColour(crimes, crime),
          opacity: 0.45,
          weight: 0.5 + (7 * flow) / heaviest,
        },
      ),
    );
}
