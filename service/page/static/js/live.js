/** What changes on the service: sectors and their orders. Whatever is on screen is asked for again and again. */

import { Refusal, recall, remember, report, request, willPass } from "./api.js";
import { refresh, state } from "./state.js";

const POLL_MS = 10_000;
const PATIENCE_MS = 30_000;

/**
 * @typedef {object} Options
 * @property {boolean} [fixed] it never changes
 * @property {string} [kept] the name under which the device keeps it, for when there is no signal
 * @typedef {Options & {value?: any, tag?: string, turn: number, shown?: boolean, gone?: boolean, at?: string}} Entry
 */

/** @type {Map<string, Entry>} */
const entries = new Map();

/**
 * Undefined until it arrives, and once it is gone.
 * @param {string} path
 * @param {Options} [options]
 */
export function live(path, options = {}) {
  const entry = entries.get(path) ?? begin(path, options);
  entry.shown = true;
  return entry.value;
}

/** @param {string} path @param {Options} options */
function begin(path, options) {
  /** @type {Entry} */
  const entry = { ...options, ...(options.kept && recall(options.kept)), turn: 0 };
  entries.set(path, entry);
  state.fetches += 1;
  read(path, entry).finally(() => {
    state.fetches -= 1;
    refresh();
  });
  return entry;
}

/** @param {string} path */
export const isGone = (path) => Boolean(entries.get(path)?.gone);

/** @param {string} path @returns {string | undefined} when the service last vouched for it */
export const heardAt = (path) => entries.get(path)?.at;

/** @param {string} path @param {Entry} entry */
async function read(path, entry) {
  const turn = (entry.turn += 1);
  try {
    const headers = new Headers(entry.tag ? { "If-None-Match": entry.tag } : {});
    const answer = await request(path, { headers, signal: AbortSignal.timeout(PATIENCE_MS) });
    const value = answer.status === 304 ? entry.value : await answer.json();
    if (turn !== entry.turn) return;
    const at = new Date().toISOString();
    Object.assign(entry, { value, at, gone: false, tag: answer.headers.get("ETag") ?? entry.tag });
    if (entry.kept) remember(entry.kept, { value, at, tag: entry.tag });
    state.cutOff = false;
  } catch (error) {
    if (turn !== entry.turn) return;
    if (!(error instanceof Refusal) || willPass(error)) state.cutOff = true;
    else if (error.problem.status !== 404) report(error);
    else Object.assign(entry, { value: undefined, tag: undefined, gone: true });
  }
}

/** After a change, so that the screen shows it at once. */
export async function reread() {
  const changing = [...entries].filter(([, entry]) => !(entry.fixed && entry.value));
  await Promise.all(changing.map(([path, entry]) => read(path, entry)));
  refresh();
}

let polling = false;

async function poll() {
  if (polling || document.hidden || state.asksForKey || !entries.size) return;
  for (const [path, entry] of entries) {
    if (!entry.shown) entries.delete(path);
    entry.shown = false;
  }
  polling = true;
  await reread().finally(() => (polling = false));
}

setInterval(poll, POLL_MS);
addEventListener("online", poll);
document.addEventListener("visibilitychange", poll);
