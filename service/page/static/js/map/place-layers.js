/** The layers of the region itself: posts, their areas, precincts, pairings and origins. */

import { h } from "../dom.js";
import { named, percent } from "../format.js";
import { workspace, select, state } from "../state.js";
import { t } from "../texts/index.js";
import { crimeColour, largest, shade } from "./colours.js";
import { marker, point } from "./markers.js";

/** @typedef {import("./map.js").Scene} Scene */

const LONGEST_BADGE = 6; // letters of an id; a longer one is left to the name

/**
 * @param {Scene} scene
 * @returns {(id: string) => {background: string, color: string} | undefined}
 */
function shader({ shading }) {
  const most = largest(shading?.values.values() ?? []);
  return (id) =>
    shading?.values.has(id) ? shade(shading.ramp, shading.values.get(id) ?? 0, most) : undefined;
}

/** @param {Scene} scene */
export function actionAreas(scene) {
  const shadeOf = shader(scene);
  const extents = new Map(workspace.region?.targets.map((post) => [post.id, post]));
  return scene.border.targets.flatMap((post) => {
    const { area, visibility_km } = extents.get(post.id) ?? post;
    const centre = point(post);
    const fillColor = shadeOf(post.id)?.background;
    const style = {
      pane: "areas",
      color: "#44566a",
      weight: 1,
      fillColor,
      fillOpacity: fillColor ? 0.6 : 0.1,
    };
    const circle =
      centre &&
      visibility_km &&
      visibility_km > 0 &&
      L.circle(centre, { ...style, radius: visibility_km * 1000 });
    const shape = area ? L.geoJSON(area, { style, pane: "areas" }) : circle;
    return shape ? [shape.on("click", () => state.placing || scene.onPost?.(post.id))] : [];
  });
}

/** @param {Scene} scene */
export function postMarkers(scene) {
  const { border, shading, marked, editable, onPost } = scene;
  const shadeOf = shader(scene);
  const format = shading?.format ?? percent;
  const most = largest(shading?.values.values() ?? []) || 1;
  return border.targets.flatMap((post) => {
    const value = shading?.values.get(post.id);
    const id = post.id.length <= LONGEST_BADGE ? post.id : "";
    const badge = value === undefined ? id : format(value).replace(/\s/, "");
    const chosen = marked?.includes(post.id);
    // Who gets room first. Below 0 are those that would only say 0%.
    const rank = chosen ? 2 : value === undefined ? 0 : format(value) === format(0) ? -1 : value / most;
    const name = badge !== named(post) && named(post);
    const content = [
      h("span.post-badge", { class: chosen && "marked", style: shadeOf(post.id), "data-rank": rank }, badge),
      " ",
      name && h("span.map-name.post-name", { "data-rank": rank }, name),
    ];
    const title = value === undefined ? named(post) : `${named(post)}: ${format(value)}`;
    const onPress = onPost && (() => onPost(post.id));
    return marker(post, content, {
      id: `map-post-${post.id}`,
      title,
      label: [badge, name].filter(Boolean).join(" "),
      raise: Math.round(6000 + 5000 * rank),
      movable: editable,
      onPress,
    });
  });
}

/** @param {Scene} scene */
export function precinctMarkers({ border, editable, pairings }) {
  return border.precincts.flatMap((precinct) => {
    const { id } = precinct;
    const marked = state.selection?.kind === "precinct" && state.selection.id === id;
    const content = [
      h("span.precinct-mark", { class: marked && "marked" }),
      pairings && h("span.map-name.precinct-name", null, named(precinct)),
    ];
    const onPress = editable ? () => select({ kind: "precinct", id }) : undefined;
    return marker(precinct, content, {
      id: `map-precinct-${id}`,
      title: named(precinct),
      movable: editable,
      onPress,
    });
  });
}

/**
 * Crimes often share an origin, so each one's mark is set a little aside.
 * @param {Scene} scene
 * @param {Page.Crime[]} crimes
 */
export function originMarkers({ editable }, crimes) {
  /** @type {Map<string, number>} */
  const seen = new Map();
  return crimes.flatMap((crime) =>
    crime.origins.flatMap((origin, index) => {
      const earlier = seen.get(JSON.stringify(origin.location)) ?? 0;
      seen.set(JSON.stringify(origin.location), earlier + 1);
      const style = { background: crimeColour(crimes, crime.id), translate: `${earlier * 9}px` };
      const content = [
        h("span.origin-mark", { style }),
        !earlier && h("span.map-name.precinct-name", null, origin.name),
      ];
      const title = `${origin.name ?? t.region.origin} (${named(crime)})`;
      const raise = state.selection?.id === crime.id ? 500 : 0;
      const onPress = editable ? () => select({ kind: "crime", id: crime.id }) : undefined;
      return marker(origin, content, {
        id: `map-origin-${crime.id}-${index}`,
        title,
        raise,
        movable: editable,
        onPress,
      });
    }),
  );
}

/** @param {Page.Border} border */
export function pairingLines(border) {
  const points = new Map(border.precincts.map((precinct) => [precinct.id, point(precinct)]));
  return border.pairings.map(({ precincts, fixed }) =>
    L.polyline(
      precincts.flatMap((id) => points.get(id) ?? []),
      {
        pane: "areas",
        interactive: false,
        color: "#1d5c8f",
        opacity: 0.7,
        ...(fixed ? { weight: 4 } : { weight: 1.5, dashArray: "4 5" }),
      },
    ),
  );
}
