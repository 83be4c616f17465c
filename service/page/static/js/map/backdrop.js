/** The land, its borders and its towns, under everything else. They are fetched again as the map moves. */

import { Refusal, get } from "../api.js";
import { h, patch } from "../dom.js";
import { OUTLINES, atlasPath, countriesOf } from "./atlas.js";
import { arrangeMarks } from "./labels.js";

const MARGIN = 0.3; // of the view, on each side, so that a short pan asks for nothing
const PAUSE_MS = 120;
const FAR_ZOOM = 4.5; // under it, full-weight borders and provinces are a tangle

export class Backdrop {
  /** @param {L.Map} map */
  constructor(map) {
    this.map = map;
    map.createPane("backdrop").style.zIndex = "150"; // under the tiles
    map.createPane("towns").style.zIndex = "450";
    const renderer = L.svg({ pane: "backdrop", padding: MARGIN });
    this.outlines = OUTLINES.map((kind) => {
      const options = { renderer, interactive: false, className: `atlas-${kind}` };
      const line = kind === "provinces" || kind === "borders";
      return (line ? L.polyline([], options) : L.polygon([], options)).addTo(map);
    });
    this.names = L.layerGroup().addTo(map);
    /** @type {import("./atlas.js").Town[]} */
    this.towns = [];
    /** @type {{bounds: L.LatLngBounds, zoom: number} | undefined} */
    this.asked = undefined;
    let timer = 0;
    const soon = () => {
      clearTimeout(timer);
      timer = setTimeout(() => this.follow(), PAUSE_MS);
    };
    map.on("moveend", soon);
    soon();
  }

  async follow() {
    const { map, asked: last } = this;
    if (!map.getContainer().clientHeight) return;
    if (last?.bounds.contains(map.getBounds()) && Math.abs(last.zoom - map.getZoom()) < 0.7) return;
    const asked = (this.asked = { bounds: map.getBounds().pad(MARGIN), zoom: map.getZoom() });
    try {
      /** @type {import("./atlas.js").Outlines} */
      const outlines = await get(atlasPath("outlines", asked.bounds));
      if (asked !== this.asked) return;
      OUTLINES.forEach((kind, index) => this.outlines[index].setLatLngs(outlines[kind]));
      map.getContainer().classList.add("charted");
      map.getContainer().classList.toggle("far", asked.zoom < FAR_ZOOM);
      const towns = await get(atlasPath("towns", asked.bounds));
      if (asked !== this.asked) return;
      this.towns = towns;
      this.writeNames();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.asked = undefined; // the map works without it, and the next move asks again
    }
  }

  writeNames() {
    const view = this.map.getBounds();
    const seen = this.towns.filter(({ lat, lon }) => view.contains([lat, lon]));
    this.names.clearLayers();
    for (const country of countriesOf(seen)) this.write(country, h("span.country-name", null, country.name));
    for (const town of this.towns) this.write(town, h("span.town-name", null, town.name));
    arrangeMarks(this.map.getContainer());
  }

  /** @param {{lat: number, lon: number}} where @param {import("../dom.js").Tag} label */
  write({ lat, lon }, label) {
    const html = document.createElement("div");
    html.ariaHidden = "true"; // hundreds of names would drown the posts; the finder reads them out
    patch(html, label);
    const icon = L.divIcon({ html, className: "atlas-name", iconSize: [0, 0] });
    L.marker([lat, lon], { icon, pane: "towns", interactive: false, keyboard: false }).addTo(this.names);
  }
}
