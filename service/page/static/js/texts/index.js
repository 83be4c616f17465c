/** Every topic's texts, in the language in use: the officer's choice, or else his browser's. */

import * as common from "./common.js";
import * as entrance from "./entrance.js";
import * as orders from "./orders.js";
import * as reports from "./reports.js";
import * as schedule from "./schedule.js";

/** @typedef {(typeof TOPICS)[number] | (typeof import("./desk.js").TOPICS)[number]} Topic */

const TOPICS = [common, entrance, orders, reports, schedule];

/**
 * The intersection of a union's members.
 * @template T
 * @typedef {(T extends unknown ? (each: T) => void : never) extends (all: infer All) => void ? All : never} AllOf
 */

const TEXTS = /** @type {Record<"en" | "es", AllOf<Topic["en"]>>} */ ({ en: {}, es: {} });

/**
 * A table that several topics have, such as `problems`, gets the entries of them all.
 * @param {Topic[]} topics
 */
export function addTopics(topics) {
  for (const tag of /** @type {const} */ (["en", "es"])) {
    /** @type {Record<string, any>} */
    const texts = TEXTS[tag];
    for (const [name, part] of topics.flatMap((topic) => Object.entries(topic[tag])))
      texts[name] = name in texts ? { ...texts[name], ...part } : part;
  }
}

addTopics(TOPICS);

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
