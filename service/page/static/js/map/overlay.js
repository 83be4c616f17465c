/** What lies over the map: its switches, buttons and legend. */

import { h } from "../dom.js";
import { named, percent } from "../format.js";
import { toggled } from "../model/rules.js";
import { draft, state } from "../state.js";
import { t } from "../texts/index.js";
import { button, chip } from "../views/controls.js";
import { RAMPS, crimeColour, largest } from "./colours.js";
import { fitMap, place, shownLayers, zoomMap } from "./map.js";

/** @typedef {import("./map.js").Scene} Scene */

const CORNERS = h(
  "svg",
  { viewBox: "0 0 16 16", "aria-hidden": true },
  h("path", { d: "M1 5V1h4M11 1h4v4M15 11v4h-4M5 15H1v-4" }),
);

/** @param {Scene} scene */
export function mapTools(scene) {
  const shown = shownLayers(scene);
  const switches = scene.offered.map((layer) =>
    chip(t.map.layers[layer], shown.includes(layer), () => {
      draft.layers[draft.step] = toggled(shown, layer);
      if (layer === "origins") fitMap(!shown.includes(layer));
    }),
  );
  const tool = (
    /** @type {import("../dom.js").Child} */ sign,
    /** @type {string} */ label,
    /** @type {() => void} */ action,
  ) => button(sign, action, { "aria-label": label, title: label });
  return [
    h("div.chips.layers", { role: "group", "aria-label": t.map.layersLabel }, switches),
    h(
      "div.zoom",
      null,
      tool("+", t.map.zoomIn, () => zoomMap(1)),
      tool("−", t.map.zoomOut, () => zoomMap(-1)),
      tool(CORNERS, t.map.fit, () => fitMap()),
    ),
    state.placing &&
      h(
        "div.placing-note",
        { role: "status" },
        h("span", null, t.map.placing),
        button(t.map.placeAtCentre, () => place(), { id: "place-at-centre" }),
        button(t.cancel, () => (state.placing = undefined)),
      ),
  ];
}

/** @param {Scene} scene */
export function mapNotes(scene) {
  const { border, shading } = scene;
  const crimes = shownLayers(scene).some((layer) => layer !== "areas") ? (draft.region?.crimes ?? []) : [];
  const entry = (/** @type {import("../dom.js").Tag} */ mark, /** @type {string} */ label) =>
    h("li", null, mark, label);
  return [
    !border.targets.some((post) => post.location) && h("p.map-empty", null, t.map.noPlaces),
    h(
      "div.legend",
      null,
      shading && ramp(shading),
      h(
        "ul",
        null,
        crimes.map((crime) =>
          entry(h("i.dot", { style: { background: crimeColour(crimes, crime.id) } }), named(crime)),
        ),
        entry(h("i.square"), t.region.precinct),
        shownLayers(scene).includes("origins") && entry(h("i.triangle"), t.region.origin),
        scene.pairings && [
          entry(h("i.line.dashed"), t.map.possiblePair),
          entry(h("i.line"), t.map.fixedPair),
        ],
        draft.regionId && entry(h("i.line.road"), t.map.road),
      ),
    ),
    state.settings.tile_attribution && h("p.attribution", null, state.settings.tile_attribution),
  ];
}

/** @param {NonNullable<Scene["shading"]>} shading */
function ramp({ ramp, title, values }) {
  const steps = RAMPS[ramp].map((background) => h("i", { style: { background } }));
  return h(
    "div",
    null,
    h("strong", null, title),
    h("div.ramp", null, percent(0), h("span", null, steps), percent(largest(values.values()))),
  );
}
