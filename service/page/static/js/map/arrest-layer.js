/** Arrests as dots. A Leaflet layer for each would freeze the page, so they are painted on tiles. */

import { crimeOfLabel } from "../model/region.js";
import { crimeColour } from "./colours.js";

const TILE = 256;
const MOST_ROUND_DOTS = 5000; // past it, dots are small squares, which are far quicker to paint

/** @typedef {{colour: string, places: L.Point[], incidents: number[]}} Dots places are pixels at zoom 0 */

class DotLayer extends L.GridLayer {
  /** @param {Dots[]} groups */
  constructor(groups) {
    super({ pane: "arrests", tileSize: TILE, updateWhenZooming: false });
    this.groups = groups;
    this.dense = groups.reduce((sum, group) => sum + group.places.length, 0) > MOST_ROUND_DOTS;
  }

  /**
   * One tile a task, so that clicks get through in between.
   * @param {L.Coords} tile
   * @param {L.DoneCallback} done
   */
  createTile(tile, done) {
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = Math.round(TILE * devicePixelRatio);
    setTimeout(() => {
      // Painting in memory is quicker for many small shapes than going through the graphics card.
      const pen = canvas.getContext("2d", { willReadFrequently: true });
      if (pen && canvas.isConnected) this.paint(pen, tile);
      done(undefined, canvas);
    });
    return canvas;
  }

  /** @param {CanvasRenderingContext2D} pen @param {L.Coords} tile */
  paint(pen, tile) {
    const scale = 2 ** tile.z;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.globalAlpha = this.dense ? 0.35 : 0.55;
    for (const { colour, places, incidents } of this.groups) {
      pen.fillStyle = colour;
      places.forEach((place, index) => {
        const x = place.x * scale - tile.x * TILE;
        const y = place.y * scale - tile.y * TILE;
        const radius = (this.dense ? 1.2 : 2.2) + Math.log10(incidents[index]);
        if (Math.min(x, y) < -radius || Math.max(x, y) > TILE + radius) return;
        if (this.dense) return pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
        pen.beginPath();
        pen.arc(x, y, radius, 0, 2 * Math.PI);
        pen.fill();
      });
    }
  }
}

/** @param {Api.IncidentPoints[]} sets @param {Page.Region} region */
export function arrestDots(sets, region) {
  const groups = sets
    .flatMap((set) => set.crimes)
    .map(({ crime, lat, lon, incidents }) => ({
      colour: crimeColour(region.crimes, crimeOfLabel(region, crime)?.id),
      places: lat.map((_, index) => L.CRS.EPSG3857.latLngToPoint({ lat: lat[index], lng: lon[index] }, 0)),
      incidents,
    }));
  return new DotLayer(groups);
}
