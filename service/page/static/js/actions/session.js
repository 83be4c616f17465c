/** Finds out who is at the page, and opens what he had in hand. */

import { attempt, get, keepKey } from "../api.js";
import { resumeJobs } from "../jobs.js";
import { STEPS, draft, goTo, restoreDraft, state } from "../state.js";
import { forgetLists } from "../stored.js";
import { newest, openEstimate, showSchedule } from "./opening.js";

export const isReader = () => state.access?.role === "reader";

export function start() {
  return attempt(async () => {
    [state.settings, state.defaults] = await Promise.all([
      get("/page/settings.json"),
      get("/page/defaults.json"),
    ]);
    /** @type {Api.Access} */
    const access = await get("/v1/access");
    const returning = restoreDraft(access);
    Object.assign(state, { access, asksForKey: false });
    if (isReader()) return openReadersSchedule();
    resumeJobs();
    if (returning) return followAddress();
    const estimate = await newest("estimates");
    return estimate ? openEstimate(estimate.id) : goTo("region");
  });
}

/** A reader gets the newest schedule, unless he is only reloading another. */
async function openReadersSchedule() {
  const reloading = draft.scheduleId && location.hash;
  const schedule = reloading ? undefined : await newest("schedules");
  if (schedule) await showSchedule(schedule.id);
  followAddress();
}

export function followAddress() {
  const allowed = /** @type {import("../state.js").Step[]} */ (
    isReader() ? ["schedule", "saved"] : [...STEPS, "saved"]
  );
  const step = allowed.find((each) => `#${each}` === location.hash) ?? (isReader() ? "schedule" : draft.step);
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
