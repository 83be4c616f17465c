/** Coasts, borders and towns, which the service has for the whole world. */

import { language } from "../texts/index.js";

/**
 * @typedef {{name: string, country: string, population: number, lat: number, lon: number}} Town
 * @typedef {Record<typeof OUTLINES[number], [number, number][][]>} Outlines rings or lines of latitude, longitude
 */

/** From the bottom up. */
export const OUTLINES = /** @type {const} */ (["land", "lakes", "islands", "provinces", "borders"]);

const PLACES_FOR_A_NAME = 6;
const MOST_COUNTRIES = 12; // in a view of a continent, the islands' names would hide the rest

/** @param {"outlines" | "towns"} what @param {L.LatLngBounds} bounds @param {string} [name] of a town */
export function atlasPath(what, bounds, name) {
  const within = (/** @type {number} */ value, /** @type {number} */ most) =>
    Math.max(-most, Math.min(most, value));
  const view = [
    Math.min(within(bounds.getWest(), 540), 539),
    Math.min(within(bounds.getSouth(), 90), 89),
    Math.max(within(bounds.getEast(), 540), -539),
    Math.max(within(bounds.getNorth(), 90), -89),
  ].join();
  return `/page/atlas/${what}.json?${new URLSearchParams(name ? { view, name } : { view })}`;
}

/** @param {string} code */
export const countryName = (code) => new Intl.DisplayNames(language, { type: "region" }).of(code) ?? code;

/**
 * Places at which each country's name could go, the best first. They are at its lesser towns, since the
 * middle of its towns may well be abroad.
 * @param {Town[]} towns the largest first
 */
export function countriesOf(towns) {
  const countries = [...new Set(towns.map((town) => town.country))].slice(0, MOST_COUNTRIES);
  return countries.flatMap((country) => {
    const own = towns.filter((town) => town.country === country);
    const middle = (/** @type {"lat" | "lon"} */ axis) =>
      own.reduce((sum, town) => sum + town[axis] / own.length, 0);
    const centre = L.latLng(middle("lat"), middle("lon"));
    const away = (/** @type {Town} */ { lat, lon }) => centre.distanceTo([lat, lon]);
    return own
      .slice(Math.floor(own.length / 3))
      .sort((a, b) => away(a) - away(b))
      .slice(0, PLACES_FOR_A_NAME)
      .map(({ lat, lon }) => ({ name: countryName(country), lat, lon }));
  });
}
