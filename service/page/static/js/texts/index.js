/** The language in use: the officer's choice, or else his browser's. */

import { en } from "./en.js";
import { es } from "./es.js";

const TEXTS = { en, es };
const KEY = "ronda.language";

const preferred = [localStorage.getItem(KEY), ...navigator.languages].map((tag) => tag?.slice(0, 2));

/** @type {keyof TEXTS} */
export let language = preferred.find((tag) => tag === "es" || tag === "en") ?? "en";
export let t = TEXTS[language];

/** @param {keyof TEXTS} chosen */
export function setLanguage(chosen) {
  language = chosen;
  t = TEXTS[chosen];
  localStorage.setItem(KEY, chosen);
}
