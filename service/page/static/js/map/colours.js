/**
 * Colours that stay apart for colour-blind readers: Okabe and Ito's set, and ramps that only darken
 * (ColorBrewer).
 */

const CRIMES = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const UNKNOWN_CRIME = "#8a939c";

export const RAMPS = {
  risk: ["#ffffd4", "#fed98e", "#fe9929", "#cc4c02", "#8c2d04"],
  coverage: ["#eff3ff", "#bdd7e7", "#6baed6", "#2171b5", "#08306b"],
};

/** @param {Page.Named[]} crimes @param {string | undefined} id */
export function crimeColour(crimes, id) {
  const index = crimes.findIndex((crime) => crime.id === id);
  return index < 0 ? UNKNOWN_CRIME : CRIMES[index % CRIMES.length];
}

/**
 * A background, and text that can be read on it.
 * @param {keyof RAMPS} ramp
 * @param {number} value
 * @param {number} most
 */
export function shade(ramp, value, most) {
  const level = Math.min(4, Math.floor((5 * Math.max(0, value)) / (most || 1)));
  return { background: RAMPS[ramp][level], color: level > 2 ? "#fff" : "#16222e" };
}

/** @param {Iterable<number>} values */
export const largest = (values) => [...values].reduce((most, value) => Math.max(most, value), 0);
