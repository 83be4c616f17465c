/**
 * Reports wait here until the service has them. Each keeps one idempotency key, so one whose answer was lost
 * is not stored twice.
 */

import { Refusal, put, willPass } from "../api.js";
import { reread } from "../live.js";
import { refresh, state } from "../state.js";
import { pathOf } from "./orders.js";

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
 */

/** @type {Waiting[] | undefined} Used only where the browser will not store them. */
let unstored;
let sending = false;

const storageKey = () => `ronda.outbox.${state.access?.name ?? ""}`;

/** Read anew each time, since another tab may have changed them. @returns {Waiting[]} */
export const waitingReports = () => unstored ?? JSON.parse(localStorage.getItem(storageKey()) ?? "[]");

export const survivesReload = () => !unstored;

/** @param {(reports: Waiting[]) => Waiting[]} change */
function update(change) {
  const reports = change(waitingReports());
  try {
    localStorage.setItem(storageKey(), JSON.stringify(reports));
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
    let next;
    while ((next = waitingReports().find((each) => !each.refusal)) && (await deliver(next)));
  } finally {
    sending = false;
  }
}

/** @param {Waiting} waiting @returns {Promise<boolean>} whether the service answered for good */
async function deliver({ key, sectorId, shiftId, report }) {
  try {
    await put(`${pathOf({ id: sectorId })}/shifts/${shiftId}/report`, report, {
      headers: { "Idempotency-Key": key },
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    await reread();
    dropReport(key);
    return true;
  } catch (error) {
    const final = error instanceof Refusal && !willPass(error) && error.problem.status < 500;
    const refusal = final ? error.problem : undefined;
    update((reports) =>
      reports.map((each) => ({ ...each, tried: true, ...(each.key === key && { refusal }) })),
    );
    return final;
  }
}

setInterval(sendWaiting, RETRY_MS);
addEventListener("online", sendWaiting);
addEventListener("storage", refresh);
