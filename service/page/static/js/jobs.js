/** Follows jobs to their end. Their ids are in the draft, so a reload picks them up again. */

import { Refusal, attempt, get, post, refusal, report } from "./api.js";
import { draft, refresh, state } from "./state.js";

const FIRST_WAIT_MS = 80;
const LONGEST_WAIT_MS = 1000;

/** @typedef {(job: Api.Job, pending: import("./state.js").Pending) => unknown} Sequel */
/** @type {Partial<Record<Api.JobKind, Sequel>>} */
const sequels = {};

/** @param {Api.JobKind} kind @param {Sequel} sequel what to do once such a job has a result */
export function whenDone(kind, sequel) {
  sequels[kind] = sequel;
}

/** @param {Api.Job} job @param {Omit<import("./state.js").Pending, "id">} [notes] */
export function follow(job, notes) {
  draft.jobs[job.kind] = { id: job.id, ...notes };
  state.jobs[job.kind] = job;
  watch(job.kind);
}

export const pendingKinds = () => /** @type {Api.JobKind[]} */ (Object.keys(draft.jobs));

export const resumeJobs = () => pendingKinds().forEach(watch);

/** @param {Api.JobKind} kind */
export function cancel(kind) {
  const id = draft.jobs[kind]?.id;
  return id && attempt(() => post(`/v1/jobs/${id}/cancel`));
}

/**
 * Stops a job whose result nobody will see.
 * @param {Api.JobKind} kind
 */
export function abandon(kind) {
  const id = draft.jobs[kind]?.id;
  delete draft.jobs[kind];
  if (id) post(`/v1/jobs/${id}/cancel`).catch(report);
}

/** Whether the officer must wait before starting something else. The other jobs only add figures. */
export function isBusy() {
  const { incident_import, estimate, solve, schedule } = draft.jobs;
  return Boolean(state.requests || incident_import || estimate || solve || schedule);
}

/** @param {Api.JobKind} kind */
async function watch(kind) {
  const pending = draft.jobs[kind];
  try {
    for (let wait = FIRST_WAIT_MS; pending; wait = Math.min(wait * 1.4, LONGEST_WAIT_MS)) {
      refresh();
      await new Promise((resolve) => setTimeout(resolve, wait));
      const job = await poll(pending.id);
      if (draft.jobs[kind] !== pending) return;
      state.jobs[kind] = job;
      if (job && job.status !== "queued" && job.status !== "running") return await finish(job, pending);
    }
  } catch (error) {
    if (draft.jobs[kind] === pending) delete draft.jobs[kind];
    report(error);
  } finally {
    refresh();
  }
}

/**
 * Undefined while the service is away or wants a key: the job outlives both.
 * @param {string} id
 * @returns {Promise<Api.Job | undefined>}
 */
async function poll(id) {
  if (state.asksForKey) return undefined;
  try {
    state.offline = false;
    return await get(`/v1/jobs/${id}`);
  } catch (error) {
    if (!(error instanceof Refusal) || [403, 404].includes(error.problem.status)) throw error;
    state.offline = true;
    return undefined;
  }
}

/** @param {Api.Job} job @param {import("./state.js").Pending} pending */
async function finish(job, pending) {
  if (!job.result_url)
    throw job.error && job.status === "failed" ? new Refusal(job.error) : refusal("cancelled");
  await sequels[job.kind]?.(job, pending);
  if (draft.jobs[job.kind] === pending) delete draft.jobs[job.kind];
}
