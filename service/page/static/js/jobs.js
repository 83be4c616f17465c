/** Follows jobs to their end. Their ids are in the workspace, so a reload picks them up again. */

import { Refusal, attempt, get, post, refusal, report, willPass } from "./api.js";
import { workspace, refresh, state } from "./state.js";

const FIRST_WAIT_MS = 80;
const LONGEST_WAIT_MS = 1000;

/** @typedef {(job: Api.Job, pending: import("./state.js").Pending) => unknown} Sequel */
/** @type {Partial<Record<Page.JobKind, Sequel>>} */
const sequels = {};
/** @type {Partial<Record<Page.JobKind, Sequel>>} */
const remedies = {};

/** @param {Page.JobKind} kind @param {Sequel} sequel what to do once such a job has a result */
export function whenDone(kind, sequel) {
  sequels[kind] = sequel;
}

/** @param {Page.JobKind} kind @param {Sequel} remedy its error is shown afterwards */
export function whenFailed(kind, remedy) {
  remedies[kind] = remedy;
}

/** @param {Api.Job} job @param {Omit<import("./state.js").Pending, "id">} [notes] */
export function follow(job, notes) {
  workspace.jobs[job.kind] = { id: job.id, ...notes };
  state.jobs[job.kind] = job;
  watch(job.kind);
}

export const pendingKinds = () => /** @type {Page.JobKind[]} */ (Object.keys(workspace.jobs));

/** An earlier release planned a sector's month by a `chain` of jobs, which nothing here could finish. */
export function resumeJobs() {
  for (const kind of pendingKinds()) ("chain" in (workspace.jobs[kind] ?? {}) ? abandon : watch)(kind);
}

/** @param {Page.JobKind} kind */
export function cancel(kind) {
  const id = workspace.jobs[kind]?.id;
  return id && attempt(() => post(`/v1/jobs/${id}/cancel`));
}

/**
 * Stops a job whose result nobody will see.
 * @param {Page.JobKind} kind
 */
export function abandon(kind) {
  const id = workspace.jobs[kind]?.id;
  delete workspace.jobs[kind];
  if (id) post(`/v1/jobs/${id}/cancel`).catch(report);
}

/** Whether the officer must wait before starting something else. The other jobs only add figures. */
export function isBusy() {
  const { incident_import, estimate, solve, schedule, draft: amendment } = workspace.jobs;
  return Boolean(state.requests || incident_import || estimate || solve || schedule || amendment);
}

/** @param {Page.JobKind} kind */
async function watch(kind) {
  const pending = workspace.jobs[kind];
  let wait = FIRST_WAIT_MS;
  while (pending && workspace.jobs[kind] === pending) {
    refresh();
    await new Promise((resolve) => setTimeout(resolve, wait));
    wait = Math.min(wait * 1.4, LONGEST_WAIT_MS);
    if (state.asksForKey) continue;
    let ended = true;
    try {
      ended = await advance(kind, pending);
      state.offline = false;
    } catch (error) {
      state.offline = willPass(error);
      ended = !state.offline;
      if (ended) report(error);
    } finally {
      if (ended && workspace.jobs[kind] === pending) delete workspace.jobs[kind];
    }
  }
  refresh();
}

/**
 * Looks at the job once, and acts on its end.
 * @param {Page.JobKind} kind
 * @param {import("./state.js").Pending} pending
 * @returns {Promise<boolean>} whether it has ended
 */
async function advance(kind, pending) {
  /** @type {Api.Job} */
  const job = await get(`/v1/jobs/${pending.id}`);
  if (workspace.jobs[kind] !== pending) return true;
  state.jobs[kind] = job;
  if (job.status === "queued" || job.status === "running") return false;
  if (job.result_url) {
    await sequels[kind]?.(job, pending);
  } else if (job.status === "failed" && job.error) {
    await remedies[kind]?.(job, pending);
    if (workspace.jobs[kind] === pending) report(new Refusal(job.error));
  } else {
    report(refusal("cancelled"));
  }
  return true;
}
