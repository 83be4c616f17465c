/** Starts a draft from the example, a file, or earlier work. */

import { attempt, get, post, request } from "../api.js";
import { abandon, pendingKinds } from "../jobs.js";
import { averagesOf } from "../model/averages.js";
import { estimateInputs, planInputs } from "../model/payoffs.js";
import { draft, goTo, replaceDraft, state } from "../state.js";
import { load } from "../stored.js";
import { t } from "../texts/index.js";
import { upload } from "./arrests.js";
import { appraise } from "./planning.js";

/**
 * Asks first, if there are edits that no plan holds.
 * @param {() => Promise<unknown>} action
 */
export function replacingWork(action) {
  const proceed = () => attempt(action);
  if (draft.edited) state.question = { ...t.saved.replace, proceed };
  else proceed();
}

/** @param {Partial<import("../state.js").Draft>} start */
function begin(start) {
  pendingKinds().forEach(abandon);
  replaceDraft(start);
}

/** @param {Page.StoredRegion} storedRegion */
function regionDraft({ id, roads, ...region }) {
  return { regionId: id, region: structuredClone(region) };
}

/** @param {Blob} file */
export async function openRegion(file) {
  state.problemInFile = true;
  const region = await post("/v1/regions", file);
  state.problemInFile = false;
  begin(regionDraft(region));
  goTo("region");
}

export async function openExample() {
  const example = async (/** @type {string} */ name) => (await request(`/page/examples/${name}`)).blob();
  const [region, arrests] = await Promise.all([example("region.json"), example("arrests.csv")]);
  await openRegion(region);
  await upload({ file: new File([arrests], "arrests.csv"), options: {} });
}

/** @param {string} id */
export async function openEstimate(id) {
  /** @type {Api.Estimate} */
  const estimate = await load(`/v1/estimates/${id}`);
  const { name, region_id, incident_set_ids, ...parameters } = structuredClone(estimate.parameters);
  const region = await load(`/v1/regions/${region_id}`);
  begin({ ...regionDraft(region), setIds: incident_set_ids, parameters, estimateId: id });
  draft.estimatedFrom = estimateInputs();
  goTo("risk");
}

/** @param {string} kind @returns {Promise<Page.Entry | undefined>} */
export async function newest(kind) {
  /** @type {Page.Listing} */
  const page = await get(`/v1/${kind}`);
  return page.items.find((entry) => entry.job_status === "succeeded");
}

/**
 * A game has no roads or crimes. Those in hand are kept if it has the same posts.
 * @param {Page.Border} border
 */
function groundOf(border) {
  const places = (/** @type {Page.Post[]} */ posts) =>
    JSON.stringify(posts.map(({ id, location }) => [id, location]));
  const { region, regionId, setIds, parameters, estimateId } = draft;
  if (!region || places(region.targets) !== places(border.targets))
    return { region: { ...border, crimes: [] } };
  const targets = region.targets.map((post, index) => ({ ...post, ...border.targets[index] }));
  return { region: { ...border, targets, crimes: region.crimes }, regionId, setIds, parameters, estimateId };
}

/** @param {string} id @param {string} [scheduleId] its newest, if none is given */
export async function openGame(id, scheduleId) {
  /** @type {Page.Game} */
  const { attackers, ...border } = structuredClone(await load(`/v1/games/${id}`));
  const [schedule, evaluation, whatIf] = await Promise.all(
    ["schedules", "evaluations", "what-ifs"].map((kind) => newest(`games/${id}/${kind}`)),
  );
  begin({
    ...groundOf(border),
    reopenedId: id,
    gameId: id,
    scheduleId: scheduleId ?? schedule?.id,
    evaluationId: evaluation?.id,
    averages: averagesOf(border),
    allowMistakes: attackers.some((attacker) => attacker.tolerance ?? border.attacker_tolerance),
  });
  draft.estimatedFrom = estimateInputs();
  draft.solvedFrom = planInputs();
  /** @type {Api.WhatIf | undefined} */
  const varied = whatIf && (await load(`/v1/what-ifs/${whatIf.id}`));
  if (varied?.points.some((point) => point.patrols === border.patrols + 1)) draft.whatIfId = whatIf?.id;
  if (draft.scheduleId) await showSchedule(draft.scheduleId);
  goTo(scheduleId ? "schedule" : "plan");
  await appraise(id, border.patrols);
}

/** @param {string} id */
export async function showSchedule(id) {
  /** @type {Api.Schedule} */
  const { period_count, pairing_periods, start_date, timezone, shift_start, shift_end } = await load(
    `/v1/schedules/${id}`,
  );
  // A schedule without dates has the default zone, which nobody chose.
  const dates = start_date ? { start_date, timezone } : {};
  Object.assign(draft.calendar, { periods: period_count, pairing_periods, shift_start, shift_end, ...dates });
  draft.scheduleId = id;
  state.firstTable = 0;
}
