/** What lies over the map: its switches, buttons and legend. */

import { h } from "../dom.js";
import { named, percent } from "../format.js";
import { roadsInHand } from "../model/layers.js";
import { toggled } from "../model/rules.js";
import { workspace, state } from "../state.js";
import { t } from "../texts/index.js";
import { button, chip } from "../views/controls.js";
import { RAMPS, crimeColour, largest } from "./colours.js";
import { finder } from "./finder.js";
import { FEW_POSTS } from "./labels.js";
import { fitMap, place, shownLayers, zoomMap } from "./map.js";

/** @typedef {import("./map.js").Scene} Scene */

const CORNERS = h(
  "svg",
  { viewBox: "0 0 16 16", "aria-hidden": true },
  h("path", { d: "M1 5V1h4M11 1h4v4M15 11v4h-4M5 15H1v-4" }),
);

const EXPLAINED = /** @type {const} */ (["areas", "clusters"]);

/** @param {Scene} scene */
export function mapTools(scene) {
  const shown = shownLayers(scene);
  const switches = scene.offered.map((layer) =>
    chip(t.map.layers[layer], shown.includes(layer), () => {
      workspace.layers[workspace.step] = toggled(shown, layer);
      if (layer === "origins") fitMap(!shown.includes(layer));
    }),
  );
  const tool = (
    /** @type {import("../dom.js").Child} */ sign,
    /** @type {string} */ label,
    /** @type {() => void} */ action,
  ) => button(sign, action, { "aria-label": label, title: label });
  return [
    h(
      "div.map-bar",
      null,
      finder(scene.border),
      h("div.chips.layers", { role: "group", "aria-label": t.map.layersLabel }, switches),
    ),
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
  const crimes = shownLayers(scene).some((layer) => layer !== "areas")
    ? (workspace.region?.crimes ?? [])
    : [];
  const entry = (/** @type {import("../dom.js").Tag} */ mark, /** @type {string} */ label) =>
    h("li", null, mark, label);
  return [
    !state.placing &&
      !border.targets.some((post) => post.location) &&
      h("p.map-empty", null, border.targets.length ? t.map.noPlaces : t.map.findFirst),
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
        border.targets.length > FEW_POSTS && entry(h("i.ring"), t.map.crowdedPost),
        entry(h("i.square"), t.region.precinct),
        shownLayers(scene).includes("origins") && entry(h("i.triangle"), t.region.origin),
        scene.pairings && [
          entry(h("i.line.dashed"), t.map.possiblePair),
          entry(h("i.line"), t.map.fixedPair),
        ],
        roadsInHand() && entry(h("i.line.road"), t.map.road),
        entry(h("i.line.border"), t.map.border),
        EXPLAINED.filter((layer) => shownLayers(scene).includes(layer)).map((layer) =>
          h("li.explained", null, h(`i.ring.${layer}`), t.map.layerHints[layer]),
        ),
      ),
    ),
    h("p.attribution", null, [state.settings.tile_attribution, t.map.credit].filter(Boolean).join(" · ")),
  ];
}

/** @param {NonNullable<Scene["shading"]>} shading */
function ramp({ ramp, title, values, format = percent }) {
  const steps = RAMPS[ramp].map((background) => h("i", { style: { background } }));
  return h(
    "div",
    null,
    h("strong", null, title),
    h("div.ramp", null, format(0), h("span", null, steps), format(largest(values.values()))),
  );
}
