/**
 * Reports wait here until the service has them. Each keeps one idempotency key, so one whose answer was lost
 * is not stored twice. They belong to the device, so they outlast a change of key.
 */

import { Refusal, willPass, write } from "../api.js";
import { reread } from "../live.js";
import { refresh, state } from "../state.js";
import { pathOf } from "./orders.js";

const OUTBOX = "ronda.outbox";
const RETRY_MS = 5000;
const PATIENCE_MS = 20_000;

/**
 * @typedef {object} Waiting
 * @property {string} key
 * @property {string} sectorId
 * @property {string} shiftId
 * @property {string} label names the shift, which may have left the screen
 * @property {Api.ReportRequest} report
 * @property {boolean} [tried]
 * @property {Api.Problem} [refusal]
 * @property {string} [refusedTo] the name of the key that got it. Another key may try again.
 */

/** @type {Waiting[] | undefined} Used only where the browser will not store them. */
let unstored;
let sending = false;

/** Read anew each time, since another tab may have changed them. @returns {Waiting[]} */
const everyReport = () => unstored ?? JSON.parse(localStorage.getItem(OUTBOX) ?? "[]");

/** Those that the key in use may send. @returns {Waiting[]} */
export function waitingReports() {
  const { role, sector_id, name } = state.access ?? {};
  return everyReport()
    .filter(({ sectorId }) => role === "planner" || (role === "reporter" && sectorId === sector_id))
    .map((each) => (each.refusedTo === name ? each : { ...each, refusal: undefined }));
}

/** The page of format 2 kept an outbox for each key, and did not say what a report's author had seen. */
function adoptOlder() {
  for (const name of Object.keys(localStorage).filter((each) => each.startsWith(`${OUTBOX}.`))) {
    /** @type {Waiting[]} */
    const older = JSON.parse(localStorage.getItem(name) ?? "[]");
    const own = older.map((each) => ({
      ...each,
      key: `${each.key}-0`,
      report: { ...each.report, seen_version: 0 },
    }));
    update((reports) => [...reports, ...own]);
    if (!unstored) localStorage.removeItem(name);
  }
}

export const survivesReload = () => !unstored;

/** @param {(reports: Waiting[]) => Waiting[]} change */
function update(change) {
  const reports = change(everyReport());
  try {
    localStorage.setItem(OUTBOX, JSON.stringify(reports));
    unstored = undefined;
  } catch {
    unstored = reports;
  }
  refresh();
}

/** It takes the place of one that still waits for the same shift. @param {Omit<Waiting, "key">} entry */
export function sendReport(entry) {
  // randomUUID exists only under HTTPS.
  const key = crypto.getRandomValues(new Uint32Array(4)).join("-");
  update((reports) => [...reports.filter(({ shiftId }) => shiftId !== entry.shiftId), { ...entry, key }]);
  sendWaiting();
}

/** @param {string} key */
export const dropReport = (key) => update((reports) => reports.filter((each) => each.key !== key));

export async function sendWaiting() {
  if (sending || !state.access || state.asksForKey) return;
  sending = true;
  try {
    if (!unstored) adoptOlder();
    let next;
    while ((next = waitingReports().find((each) => !each.refusal)) && (await deliver(next)));
  } finally {
    sending = false;
  }
}

/** @param {Waiting} waiting @returns {Promise<boolean>} whether the service answered for good */
async function deliver({ key, sectorId, shiftId, report }) {
  try {
    const answer = await write("PUT", `${pathOf({ id: sectorId })}/shifts/${shiftId}/report`, report, {
      headers: { "Idempotency-Key": key },
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    /** @type {Api.Report | undefined} */
    const stands = await answer.json().catch(() => undefined);
    await reread();
    // A correction that was written meanwhile has seen this report, though not its number.
    const isOwn = stands && !stands.differing && stands.reported_by === state.access?.name;
    const seen = isOwn &&
      stands.version === (report.seen_version ?? 0) + 1 && { seen_version: stands.version };
    update((reports) =>
      reports
        .filter((each) => each.key !== key)
        .map((each) => (each.shiftId === shiftId ? { ...each, report: { ...each.report, ...seen } } : each)),
    );
    return true;
  } catch (error) {
    const final = error instanceof Refusal && !willPass(error) && error.problem.status < 500;
    const refusal = final ? error.problem : undefined;
    update((reports) =>
      reports.map((each) => ({
        ...each,
        tried: true,
        ...(each.key === key && { refusal, refusedTo: state.access?.name }),
      })),
    );
    return final;
  }
}

setInterval(sendWaiting, RETRY_MS);
addEventListener("online", sendWaiting);
addEventListener("storage", refresh);
