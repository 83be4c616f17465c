/** Starts a workspace from the example, a file, or earlier work. */

import { Refusal, attempt, get, post, request } from "../api.js";
import { abandon, pendingKinds } from "../jobs.js";
import { averagesOf } from "../model/averages.js";
import { isGone } from "../model/layers.js";
import { estimateInputs, planInputs } from "../model/payoffs.js";
import { crimesInHand, emptyRegion } from "../model/region.js";
import { emptySetup, setup } from "../model/setup.js";
import { workspace, goTo, replaceWorkspace, state } from "../state.js";
import { load } from "../stored.js";
import { t } from "../texts/index.js";
import { upload } from "./arrests.js";
import { appraise, wholeRegion } from "./planning.js";

/**
 * Asks first, if there are edits that no plan holds.
 * @param {() => Promise<unknown>} action
 */
export function replacingWork(action) {
  const proceed = () => attempt(action);
  if (workspace.edited) state.question = { ...t.saved.replace, proceed };
  else proceed();
}

/** @param {Partial<import("../state.js").Workspace>} start */
function begin(start) {
  pendingKinds().forEach(abandon);
  replaceWorkspace(start);
}

/** @param {Omit<Page.StoredRegion, "id"> & {id?: string}} storedRegion */
function regionWorkspace({ id, roads, crimes, ...region }) {
  return { regionId: id, region: structuredClone({ ...region, crimes: crimesInHand(crimes) }) };
}

export function newRegion() {
  const region = emptyRegion();
  begin({ region, setup: { ...emptySetup(), isNew: true, patrols: region.patrols } });
  goTo("region");
  return region;
}

export async function downloadRegion() {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(
    new Blob([JSON.stringify(await wholeRegion())], { type: "application/json" }),
  );
  link.download = `${workspace.region?.name || "region"}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {Blob} file */
export async function openRegion(file) {
  state.problemInFile = true;
  try {
    begin(regionWorkspace(await post("/v1/regions", file)));
  } catch (error) {
    const unfinished = error instanceof Refusal && (await unfinishedRegion(file, error.problem));
    if (!unfinished) throw error;
    const roads = unfinished.roads?.features.length && new Blob([JSON.stringify(unfinished.roads)]);
    const layer = roads && (await post("/v1/layers?kind=roads", roads, "application/octet-stream"));
    begin(regionWorkspace({ ...emptyRegion(), ...unfinished, id: undefined }));
    setup().layerIds.roads = layer?.id;
  }
  state.problemInFile = false;
  goTo("region");
}

/**
 * A region that was downloaded half made has no fault but a list that is still too short.
 * @param {Blob} file
 * @param {Api.Problem} problem
 * @returns {Promise<Page.StoredRegion | undefined>}
 */
async function unfinishedRegion(file, { errors = [] }) {
  const short = errors.length > 0 && errors.every(({ detail }) => detail.startsWith("Needs at least"));
  if (!short || errors.some(({ pointer }) => pointer.lastIndexOf("/") > 0)) return undefined;
  try {
    return JSON.parse(await file.text());
  } catch {
    return undefined;
  }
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
  const ground = await regionOrCopy(region_id);
  begin({ ...ground, setIds: incident_set_ids, parameters, estimateId: id });
  workspace.estimatedFrom = estimateInputs();
  goTo("risk");
}

/** A plan that was made from a region outlasts it. @param {string} id */
async function regionOrCopy(id) {
  try {
    return regionWorkspace(await load(`/v1/regions/${id}`));
  } catch (error) {
    /** @type {Page.Entry[]} */
    const games = isGone(error) ? (await get("/v1/games?limit=200")).items : [];
    const heir = games.find((game) => game.region_id === id);
    if (!heir) throw error;
    state.problem = undefined;
    const copy = await load(`/v1/games/${heir.id}/region`);
    return { ...regionWorkspace(copy), setup: { ...emptySetup(), roadsGameId: heir.id } };
  }
}

/**
 * The game's own copy of its region, with whichever of its arrests are still stored.
 * @param {string} id
 */
async function groundKeptBy(id) {
  /** @type {Api.GameSources} */
  const sources = await get(`/v1/games/${id}/sources`);
  if (!sources.has_region) return undefined;
  const { name, region_id, incident_set_ids = [], ...parameters } = sources.parameters ?? {};
  const lostSets = incident_set_ids.length - sources.incident_set_ids.length;
  return {
    ...regionWorkspace(await load(`/v1/games/${id}/region`)),
    ...(sources.parameters && { parameters }),
    setIds: sources.incident_set_ids,
    estimateId: sources.estimate_id,
    setup: { ...emptySetup(), roadsGameId: id, lostSets },
  };
}

/** @param {string} kind @returns {Promise<Page.Entry | undefined>} */
export async function newest(kind) {
  /** @type {Page.Listing} */
  const page = await get(`/v1/${kind}`);
  return page.items.find((entry) => entry.job_status === "succeeded");
}

/**
 * A game that came from no region has no roads or crimes. Those in hand are kept if it has the same posts.
 * @param {Page.Border} border
 */
function groundOf(border) {
  const places = (/** @type {Page.Post[]} */ posts) =>
    JSON.stringify(posts.map(({ id, location }) => [id, location]));
  const { region, regionId, setIds, parameters, estimateId } = workspace;
  if (!region || places(region.targets) !== places(border.targets))
    return { region: { ...border, crimes: [] } };
  const targets = region.targets.map((post, index) => ({ ...post, ...border.targets[index] }));
  return {
    region: { ...border, targets, crimes: region.crimes },
    regionId,
    setIds,
    parameters,
    estimateId,
    setup: workspace.setup,
  };
}

/** @param {string} id @param {string} [scheduleId] its newest, if none is given */
export async function openGame(id, scheduleId) {
  /** @type {Page.Game} */
  const { attackers, region_id, estimate_id, ...border } = structuredClone(await load(`/v1/games/${id}`));
  const [schedule, evaluation, whatIf] = await Promise.all(
    ["schedules", "evaluations", "what-ifs"].map((kind) => newest(`games/${id}/${kind}`)),
  );
  begin({
    ...((await groundKeptBy(id)) ?? groundOf(border)),
    reopenedId: id,
    gameId: id,
    scheduleId: scheduleId ?? schedule?.id,
    evaluationId: evaluation?.id,
    averages: averagesOf(border),
    allowMistakes: attackers.some((attacker) => attacker.tolerance ?? border.attacker_tolerance),
  });
  workspace.estimatedFrom = estimateInputs();
  workspace.solvedFrom = planInputs();
  /** @type {Api.WhatIf | undefined} */
  const varied = whatIf && (await load(`/v1/what-ifs/${whatIf.id}`));
  if (varied?.extra_shifts && varied.points.some((point) => point.patrols === border.patrols + 1))
    workspace.whatIfId = whatIf?.id;
  if (workspace.scheduleId) await showSchedule(workspace.scheduleId);
  goTo(scheduleId ? "schedule" : "plan");
  await appraise(id, border.patrols);
}

/** @param {string} id */
export async function showSchedule(id) {
  /** @type {Api.Schedule} */
  const { period_count, pairing_periods, shift_spread, start_date, timezone, shift_start, shift_end } =
    await load(`/v1/schedules/${id}`);
  // A schedule without dates has the default zone, which nobody chose.
  const dates = start_date ? { start_date, timezone } : {};
  Object.assign(workspace.calendar, {
    periods: period_count,
    pairing_periods,
    shift_spread,
    shift_start,
    shift_end,
    ...dates,
  });
  workspace.scheduleId = id;
  state.firstTable = 0;
}
