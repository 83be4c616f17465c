/** Finds out who is at the page, and opens what he had in hand. */

import { attempt, get, keepKey, recall, remember, willPass } from "../api.js";
import { resumeJobs } from "../jobs.js";
import { ROUTINE, STEPS, workspace, goTo, restoreWorkspace, state } from "../state.js";
import { forgetLists } from "../stored.js";
import { newest, openEstimate, showSchedule } from "./opening.js";
import { hasOrders } from "./orders.js";
import { sendWaiting } from "./outbox.js";

export const isReader = () => state.access?.role === "reader";

/** A reader or reporter who sees one sector's orders, and nothing else. */
export const isPatrol = () => Boolean(state.access?.sector_id);

export function start() {
  return attempt(async () => {
    [state.settings, state.defaults] = await Promise.all([
      get("/page/settings.json"),
      get("/page/defaults.json"),
    ]);
    const access = await whoIsHere();
    const returning = restoreWorkspace(access);
    Object.assign(state, { access, asksForKey: false });
    sendWaiting();
    if (isPatrol()) {
      keepPageOffline();
      return followAddress();
    }
    if (isReader()) return openReadersSchedule();
    resumeJobs();
    return returning ? followAddress() : openNewestWork();
  });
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
  const files = performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname);
  try {
    await navigator.serviceWorker.register("/page/offline.js", { scope: "/" });
    const copy = await caches.open("ronda.page");
    await copy.addAll([
      ...new Set(["/", "/page/icon.svg", ...files.filter((path) => path.startsWith("/page/"))]),
    ]);
  } catch {
    return;
  }
}

/** A first visit: the orders in force if there are any, and the newest estimate in the numbered steps. */
async function openNewestWork() {
  const asked = ROUTINE.find((step) => `#${step}` === location.hash);
  const [estimate, running] = await Promise.all([newest("estimates"), hasOrders()]);
  if (estimate) await openEstimate(estimate.id);
  if (asked || running) goTo(asked ?? "orders");
  else if (!estimate) goTo("region");
}

/** A reader gets the newest schedule, unless he is only reloading another. */
async function openReadersSchedule() {
  const reloading = workspace.scheduleId && location.hash;
  const schedule = reloading ? undefined : await newest("schedules");
  if (schedule) await showSchedule(schedule.id);
  followAddress();
}

export function followAddress() {
  if (isPatrol()) return goTo("orders");
  const allowed = /** @type {import("../state.js").Step[]} */ (
    isReader() ? ["schedule", "saved"] : [...ROUTINE, ...STEPS, "saved"]
  );
  const step =
    allowed.find((each) => `#${each}` === location.hash) ?? (isReader() ? "schedule" : workspace.step);
  if (step === "saved") forgetLists();
  goTo(step);
}

/** @param {string} key */
export function signIn(key) {
  keepKey(key.trim());
  // Whatever was fetched with another key must not be shown under this one.
  return state.access ? location.reload() : start();
}

export function signOut() {
  keepKey(undefined);
  location.replace("/");
}
