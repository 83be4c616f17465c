/** Finds a post, a precinct or a town by its name, and takes the map there. */

import { Refusal, get } from "../api.js";
import { h } from "../dom.js";
import { count, nameOf, named } from "../format.js";
import { refresh } from "../state.js";
import { t } from "../texts/index.js";
import { atlasPath, countryName } from "./atlas.js";
import { mapView, showPlace } from "./map.js";
import { point } from "./markers.js";

/** @typedef {{name: string, detail: string, where: L.LatLng, mark?: string}} Match */

const MOST_OWN = 6;
const PAUSE_MS = 150;

/**
 * `towns` answer `asked`, which lags behind `text`. `chosen` says that Enter came before them.
 * @type {{text: string, asked: string, towns: import("./atlas.js").Town[], failed?: boolean, open?: boolean,
 *   active: number, chosen?: boolean}}
 */
const search = { text: "", asked: "", towns: [], active: 0 };
let timer = 0;

// Unicode does not take these for accented letters, but whoever types them does.
/** @type {Record<string, string>} */
const PLAIN = { ł: "l", ø: "o", đ: "d", ð: "d", ı: "i", æ: "ae", œ: "oe", ß: "ss" };

/** @param {string} name */
const plain = (name) =>
  name
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[\u0300-\u036f\p{Cf}'`‘’ʻʼ]/gu, "")
    .replace(/[łøđðıæœß]/g, (letter) => PLAIN[letter])
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, " ")
    .trim();

/**
 * Whole names and ids first, then those that begin so, then those that hold the text.
 * @param {Page.Border} border
 * @returns {Match[]}
 */
function ownMatches(border) {
  const key = plain(search.text);
  const fit = (/** @type {string} */ name) =>
    [name === key, name.startsWith(key), name.includes(key)].filter(Boolean).length;
  return [...border.targets, ...border.precincts]
    .map((thing) => ({ thing, fit: Math.max(fit(plain(named(thing))), fit(plain(thing.id))) }))
    .filter(({ thing, fit }) => key && fit && point(thing))
    .sort((a, b) => b.fit - a.fit)
    .slice(0, MOST_OWN)
    .map(({ thing }) => ({
      name: named(thing),
      where: /** @type {L.LatLng} */ (point(thing)),
      ...("precinct" in thing
        ? {
            detail: `${t.post}${named(thing) === thing.id ? "" : ` ${thing.id}`} · ${nameOf(border.precincts, String(thing.precinct))}`,
            mark: `map-post-${thing.id}`,
          }
        : { detail: t.region.precinct, mark: `map-precinct-${thing.id}` }),
    }));
}

/** @param {Page.Border} border @returns {Match[]} */
function matches(border) {
  const towns = search.asked === search.text ? search.towns : [];
  return [
    ...ownMatches(border),
    ...towns.map(({ name, country, population, lat, lon }) => ({
      name,
      detail: [countryName(country), population && t.map.people(count(population))]
        .filter(Boolean)
        .join(" · "),
      where: L.latLng(lat, lon),
    })),
  ];
}

/** @param {Page.Border} border */
async function askForTowns(border) {
  const { text } = search;
  const towns = await get(atlasPath("towns", mapView(), text)).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
  });
  if (text !== search.text) return;
  Object.assign(search, { asked: text, towns: towns ?? [], failed: !towns });
  if (search.chosen) choose(matches(border)[0]);
  refresh();
}

/** @param {Match | undefined} match */
function choose(match) {
  search.chosen = !match && search.asked !== search.text;
  if (!match) return;
  Object.assign(search, { text: "", open: false });
  showPlace(match);
}

/** @param {Page.Border} border */
export function finder(border) {
  const open = Boolean(search.open && search.text.trim());
  const found = open ? matches(border) : [];
  const waiting = search.asked !== search.text;

  /** @param {{target: HTMLInputElement}} event */
  const oninput = ({ target }) => {
    Object.assign(search, { text: target.value, open: true, active: 0, chosen: false });
    clearTimeout(timer);
    if (search.text.trim()) timer = setTimeout(() => askForTowns(border), PAUSE_MS);
  };
  /** @param {KeyboardEvent} event */
  const onkeydown = (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) search.active = found.length && (search.active + step + found.length) % found.length;
    else if (event.key === "Enter" && open && !event.isComposing) choose(found[search.active]);
    else if (event.key !== "Escape" || !open) return;
    if (event.key !== "Enter") search.open = Boolean(step);
    event.preventDefault();
    event.stopPropagation(); // Escape would also end the placing of a post
  };
  const option = (/** @type {Match} */ match, /** @type {number} */ index) =>
    h(
      "li",
      {
        id: `found-${index}`,
        role: "option",
        "aria-selected": index === search.active,
        onmousedown: (/** @type {Event} */ event) => event.preventDefault(), // or the list would close first
        onclick: () => choose(match),
      },
      match.name,
      h("small", null, match.detail),
    );
  const remark = waiting ? t.map.searching : search.failed ? t.map.noTowns : !found.length && t.map.notFound;
  return h(
    "div.finder",
    null,
    h("input", {
      id: "finder",
      type: "text",
      role: "combobox",
      autocomplete: "off",
      spellcheck: "false",
      maxlength: 100,
      placeholder: t.map.find,
      "aria-label": t.map.find,
      "aria-autocomplete": "list",
      "aria-controls": "found",
      "aria-expanded": open,
      "aria-activedescendant": found[search.active] && `found-${search.active}`,
      value: search.text,
      oninput,
      onkeydown,
      onfocus: () => (search.open = true),
      onblur: () => (search.open = search.chosen = false),
    }),
    h(
      "div.found",
      { hidden: !open },
      h("ul", { id: "found", role: "listbox", "aria-label": t.map.find }, found.map(option)),
      h("p", { role: "status" }, open && remark),
    ),
  );
}
