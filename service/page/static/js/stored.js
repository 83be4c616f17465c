/** What the workspace's ids stand for. Stored things never change, so each is fetched once, when first shown. */

import { Refusal, get, refusal, report } from "./api.js";
import { workspace, refresh, state } from "./state.js";

const RETRY_MS = 5000;
const IDS = /** @type {const} */ ([
  "regionId",
  "estimateId",
  "sensitivityId",
  "reopenedId",
  "gameId",
  "evaluationId",
  "whatIfId",
  "scheduleId",
  "reviewId",
]);

/** @type {Map<string, {promise: Promise<any>, value?: any}>} */
const fetched = new Map();

/** @param {string} path */
function entry(path) {
  const known = fetched.get(path);
  if (known) return known;
  /** @type {{promise: Promise<any>, value?: any}} */
  const started = {
    // The value is in place before anyone who awaits the promise goes on.
    promise: get(path)
      .then((value) => {
        if (state.problem?.code === "unreachable") state.problem = undefined;
        return (started.value = value);
      })
      .finally(() => {
        state.fetches -= 1;
        refresh();
      }),
  };
  started.promise.catch((error) => fail(path, error));
  state.fetches += 1;
  fetched.set(path, started);
  return started;
}

/** @param {string} id of something that the service no longer has */
export function forgetId(id) {
  for (const name of IDS) if (workspace[name] === id) workspace[name] = undefined;
  workspace.setIds = workspace.setIds.filter((each) => each !== id);
}

/** @param {string} path @param {unknown} error */
function fail(path, error) {
  if (error instanceof Refusal && error.problem.status === 404) {
    forgetId(path.split("/")[3]);
    return report(refusal("not_found"));
  }
  report(error);
  if (error instanceof Refusal && error.problem.code === "schedule_became_orders")
    return forgetId(path.split("/")[3]);
  setTimeout(() => {
    fetched.delete(path);
    refresh();
  }, RETRY_MS);
}

/** @param {string} path */
export const load = (path) => entry(path).promise;

/**
 * Undefined until it arrives.
 * @param {string} kind
 * @param {string | undefined} id
 */
const peek = (kind, id, part = "") => (id ? entry(`/v1/${kind}/${id}${part}`).value : undefined);

/** @param {string} path @returns {Page.Listing | undefined} */
export const listed = (path) => entry(path).value;

/** Lists do change. */
export function forgetLists() {
  for (const path of fetched.keys()) if (path.includes("?")) fetched.delete(path);
}

export const stored = {
  /** @param {string} id @returns {Api.IncidentSet | undefined} */
  incidentSet: (id) => peek("incident-sets", id),
  /** @param {string} id @returns {Api.IncidentPoints | undefined} */
  points: (id) => peek("incident-sets", id, "/points"),
  /** @returns {Api.Estimate | undefined} */
  estimate: () => peek("estimates", workspace.estimateId),
  /** @returns {Api.Sensitivity | undefined} */
  sensitivity: () => peek("sensitivities", workspace.sensitivityId),
  /** @returns {Page.Game | undefined} */
  reopened: () => peek("games", workspace.reopenedId),
  /** @returns {Page.Game | undefined} */
  game: () => peek("games", workspace.gameId),
  /** @returns {Api.Solution | undefined} */
  solution: () => peek("games", workspace.gameId, "/solution"),
  /** @returns {Api.Evaluation | undefined} */
  evaluation: () => peek("evaluations", workspace.evaluationId),
  /** @returns {Api.WhatIf | undefined} */
  whatIf: () => peek("what-ifs", workspace.whatIfId),
  /** @returns {Api.Schedule | undefined} */
  schedule: () => peek("schedules", workspace.scheduleId),
  /** @returns {Api.Review | undefined} */
  review: () => peek("reviews", workspace.reviewId),
};
