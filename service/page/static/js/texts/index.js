/** Every topic's texts, in the language in use: the officer's choice, or else his browser's. */

import * as arrests from "./arrests.js";
import * as common from "./common.js";
import * as entrance from "./entrance.js";
import * as files from "./files.js";
import * as lookout from "./lookout.js";
import * as map from "./map.js";
import * as orders from "./orders.js";
import * as patrols from "./patrols.js";
import * as payoffs from "./payoffs.js";
import * as plan from "./plan.js";
import * as region from "./region.js";
import * as reports from "./reports.js";
import * as review from "./review.js";
import * as risk from "./risk.js";
import * as rules from "./rules.js";
import * as saved from "./saved.js";
import * as schedule from "./schedule.js";
import * as sensitivity from "./sensitivity.js";
import * as setup from "./setup.js";
import * as trust from "./trust.js";
import * as worth from "./worth.js";

const TOPICS = [
  arrests,
  common,
  entrance,
  files,
  lookout,
  map,
  orders,
  patrols,
  payoffs,
  plan,
  region,
  reports,
  review,
  risk,
  rules,
  saved,
  schedule,
  sensitivity,
  setup,
  trust,
  worth,
];

/**
 * The intersection of a union's members.
 * @template T
 * @typedef {(T extends unknown ? (each: T) => void : never) extends (all: infer All) => void ? All : never} AllOf
 */

/**
 * A table that several topics have, such as `problems`, gets the entries of them all.
 * @param {"en" | "es"} tag
 */
function gather(tag) {
  /** @type {Record<string, any>} */
  const texts = {};
  for (const [name, part] of TOPICS.flatMap((topic) => Object.entries(topic[tag])))
    texts[name] = name in texts ? { ...texts[name], ...part } : part;
  return /** @type {AllOf<(typeof TOPICS)[number]["en"]>} */ (texts);
}

const TEXTS = { en: gather("en"), es: gather("es") };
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
