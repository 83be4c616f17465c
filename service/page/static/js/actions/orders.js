/** A planner's routine: sectors, drafts and publication. */

import { Refusal, get, post, remove, write } from "../api.js";
import { follow, whenDone } from "../jobs.js";
import { live, reread } from "../live.js";
import { workspace, goTo, state } from "../state.js";

/**
 * What the Orders step has open in place of the month.
 * @typedef {{kind: "sector", name: string, id?: string, timezone: string, notice_days?: number, auto_draft?: boolean, existing?: Api.Sector}} SectorForm
 * @typedef {{kind: "close", targets: string[], precincts: string[], whole_sector?: boolean, first_date: string, last_date: string, note?: string}} ClosureForm
 * @typedef {{kind: "shift", shift: Api.OrderedShift, places: Page.Places, cancel?: boolean, target: string, date: string, note?: string}} ShiftForm
 * @typedef {{kind: "add", pair: string, target: string, date: string, note?: string}} AdditionForm
 * @typedef {SectorForm | ClosureForm | ShiftForm | AdditionForm | import("./setup.js").SetupForm | {kind: "schedule", note?: string} | {kind: "revision", revision: number}} Task
 */

/**
 * A change by hand that waits for others, to go into one draft with them.
 * @typedef {{request: Api.DraftRequest, text: string, shiftId?: string}} Waiting
 */

/**
 * @type {{task?: Task, from?: string, published?: number, redraw?: Api.PlanRequest, refusedDraft?: string,
 *   keepsSetup?: boolean, waiting: Waiting[]}}
 */
export const routine = { waiting: [] };

/** @param {{id: string}} sector */
export const pathOf = (sector) => `/v1/sectors/${sector.id}`;

/** @returns {Api.Sector[] | undefined} */
export const sectors = () => live("/v1/sectors?limit=200")?.items;

/** @param {Api.Sector} sector @returns {Api.Revision[] | undefined} newest first */
export const revisions = (sector) => live(`${pathOf(sector)}/revisions?limit=200`)?.items;

/** @param {Api.Sector} sector @returns {Page.Game | undefined} with every post and precinct */
export const sectorGame = (sector) =>
  // The fragment is not sent. It makes a new game be fetched, and an old one not.
  sector.source && live(`${pathOf(sector)}/game#${sector.source.game_id}`, { fixed: true });

/** For those who may not see its game. @param {Api.Sector} sector @returns {Page.Places | undefined} */
export const sectorPlaces = (sector) => live(`${pathOf(sector)}/places#${sector.revision}`, { fixed: true });

/**
 * @param {{id: string}} sector
 * @param {Record<string, string | number | undefined>} query
 */
export function shiftsPath(sector, query = {}, format = "") {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return `${pathOf(sector)}/shifts${format && `/${format}`}?${new URLSearchParams(given)}`;
}

/** @param {Api.Sector} sector @returns {SectorForm} */
export const settingsOf = (sector) => ({ name: "", ...sector, kind: "sector", existing: sector });

/** @param {Task} [task] */
export function open(task) {
  Object.assign(routine, { task, published: undefined, redraw: undefined, keepsSetup: false });
  Object.assign(state, { problem: undefined, focus: "title" });
  workspace.draftId = undefined;
  goTo("orders");
}

/** @param {string} id */
export function chooseSector(id) {
  if (id === workspace.sectorId) return;
  Object.assign(workspace, { sectorId: id, draftId: undefined, reviewId: undefined });
  // A schedule may be for any sector. Every other form is about the last one.
  const task = routine.task?.kind === "schedule" ? routine.task : undefined;
  Object.assign(routine, { task, from: undefined, published: undefined, redraw: undefined, waiting: [] });
}

/** @param {string} sectorId @param {string} [id] */
export function openDraft(sectorId, id) {
  chooseSector(sectorId);
  open();
  workspace.draftId = id;
}

/** @param {SectorForm & {id: string}} form */
export async function saveSector({ id, name, timezone, notice_days, auto_draft, existing }) {
  const settings = { name: name.trim() || undefined, notice_days, auto_draft };
  if (existing) {
    // Only what he has changed, so that another planner's change meanwhile stays.
    const fields = /** @type {const} */ (["name", "notice_days", "auto_draft"]);
    const changed = fields.filter((field) => settings[field] !== existing[field]);
    await write("PATCH", pathOf(existing), {
      ...Object.fromEntries(changed.map((field) => [field, settings[field]])),
      remove: changed.filter((field) => settings[field] === undefined),
    });
  } else await post("/v1/sectors", { id, timezone, ...settings });
  await reread();
  chooseSector(id);
  open(!existing && workspace.scheduleId ? { kind: "schedule" } : undefined);
}

/** @param {Api.Sector} sector */
export async function deleteSector(sector) {
  await remove(pathOf(sector));
  await reread();
  chooseSector(sectors()?.[0]?.id ?? "");
  open();
}

/** @param {{id: string}} sector @param {Api.DraftRequest} request @param {string} [replaces] a stale draft */
export async function makeDraft(sector, request, replaces) {
  const note = request.note?.trim() || undefined;
  follow(await post(`${pathOf(sector)}/drafts`, { ...request, note }), { replaces });
}

/** With the changes that wait, which come first. @param {{id: string}} sector @param {Api.DraftRequest} request */
export async function draftGathered(sector, request, waiting = routine.waiting) {
  const all = [...waiting.map((each) => each.request), request];
  const lists = /** @type {const} */ (["cancel", "moves", "additions"]);
  const joined = lists.map((name) => [
    name,
    all.flatMap((each) => /** @type {unknown[]} */ (each[name] ?? [])),
  ]);
  await makeDraft(sector, { ...request, ...Object.fromEntries(joined) });
  Object.assign(workspace.jobs.draft ?? {}, { gathered: true });
}

/** @param {{id: string}} sector @param {Api.PlanRequest} request @param {string} [replaces] a stale draft */
export async function plan(sector, request, replaces) {
  follow(await post(`${pathOf(sector)}/plans`, request), { replaces });
}

whenDone("draft", async ({ sector_id = "", draft_id }, { replaces, gathered }) => {
  if (gathered) routine.waiting = [];
  if (replaces) await forget(replaces);
  await reread();
  openDraft(sector_id, draft_id);
});

/** Another planner may have been quicker. @param {string} id */
function forget(id) {
  return remove(`/v1/drafts/${id}`).catch((error) => {
    if (!(error instanceof Refusal && error.problem.status === 404)) throw error;
  });
}

/** @param {string} id */
export async function discardDraft(id) {
  await forget(id);
  open();
  await reread();
}

/** @param {Api.Draft} made */
export const differsFromSetup = (made) => made.warnings.some(({ code }) => code === "setup_kept");

/** @param {Api.Draft} made */
export async function publish(made) {
  try {
    /** @type {Api.Revision} */
    const { revision } = await post(`${pathOf({ id: made.sector_id })}/publications`, { draft_id: made.id });
    if (differsFromSetup(made) && !routine.keepsSetup)
      await remove(`${pathOf({ id: made.sector_id })}/setup`);
    await reread();
    open();
    Object.assign(routine, { published: revision, redraw: made.redraw });
    if (made.schedule_id) routine.from = made.changes.added[0]?.date;
  } catch (error) {
    if (!(error instanceof Refusal && error.problem.code === "stale_draft")) throw error;
    routine.refusedDraft = made.id;
    state.focus = "title";
    await reread();
  }
}

/** Whether any sector has orders, so that a first visit can open on them. */
export async function hasOrders() {
  /** @type {{items: Api.Sector[]}} */
  const { items } = await get("/v1/sectors");
  const running = items.find((sector) => sector.revision > 0);
  if (running) chooseSector(running.id);
  return Boolean(running);
}
