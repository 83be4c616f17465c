/** Finds out who is at the page, and opens what he had in hand. */

import { attempt, get, keepKey, recall, refusal, remember, remove, willPass } from "../api.js";
import { goTo, restoreWorkspace, state } from "../state.js";
import { addTopics, t } from "../texts/index.js";
import { arrive, wasInvited } from "./joining.js";
import { sendWaiting } from "./outbox.js";

/** @type {typeof import("../desk.js") | undefined} */
export let desk;

export const isReader = () => state.access?.role === "reader";
export const isPlanner = () => state.access?.role === "planner";
export const isCommander = () => state.access?.role === "commander";
export const isAdmin = () => state.access?.role === "admin";

/** A reader or reporter who sees one sector's orders, and nothing else. */
export const isPatrol = () => Boolean(state.access?.sector_id);

export function start() {
  if (state.halfLoaded) return location.reload();
  return attempt(async () => {
    await arrive();
    const access = await whoIsHere();
    if (!access.sector_id) await openDesk();
    const returning = restoreWorkspace(access);
    Object.assign(state, { access, asksForKey: false });
    sendWaiting();
    if (desk) return desk.enter(returning);
    keepPageOffline();
    followAddress();
  });
}

async function openDesk() {
  const files = Promise.all([import("../desk.js"), import("../texts/desk.js")]);
  // A browser remembers that a module failed to load until the page itself is loaded again.
  files.catch(() => (state.halfLoaded = true));
  [state.settings, state.defaults] = await Promise.all([
    get("/page/settings.json"),
    get("/page/defaults.json"),
  ]);
  const [loaded, { TOPICS }] = await files.catch(() => Promise.reject(refusal("unreachable")));
  addTopics(TOPICS);
  desk = loaded;
}

/** A patrol's phone goes on as it was where there is no signal. @returns {Promise<Api.Access>} */
async function whoIsHere() {
  try {
    const access = await get("/v1/access");
    if (access.sector_id) remember("access", access);
    return access;
  } catch (error) {
    const known = willPass(error) && recall("access");
    if (known) return known;
    throw error;
  }
}

/** Browsers allow it only under HTTPS, and may refuse. The page then needs a signal to open. */
async function keepPageOffline() {
  const fetched = performance.getEntriesByType("resource").map(({ name }) => name);
  const icon = new URL("../../icon.svg", import.meta.url).href;
  const files = new Set([`${location.origin}/`, icon, ...fetched.filter((url) => url.includes("/page/v/"))]);
  try {
    await navigator.serviceWorker.register("/page/offline.js", { scope: "/" });
    const copy = await caches.open("ronda.page");
    await copy.addAll(files);
    for (const kept of await copy.keys()) if (!files.has(kept.url)) await copy.delete(kept);
  } catch {
    return;
  }
}

export const followAddress = () => (desk ? desk.followAddress() : goTo("orders"));

/** @param {string} key */
export function signIn(key) {
  keepKey(key.trim());
  // Whatever was fetched with another key must not be shown under this one.
  return state.access ? location.reload() : start();
}

export function signOut() {
  const proceed = async () => {
    // With no signal the sign-in still ends by itself, and this browser forgets it now.
    if (state.access?.signs_in) await remove("/v1/access/sign-in").catch(() => {});
    keepKey(undefined);
    location.replace("/");
  };
  if (wasInvited()) state.question = { ...t.joining.leave, proceed };
  else proceed();
}
