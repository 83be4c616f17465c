/**
 * What the page knows. The workspace outlives a reload; everything large is on the service, under the ids kept
 * here.
 */

export const STEPS = /** @type {const} */ (["region", "arrests", "risk", "patrols", "plan", "schedule"]);
export const ROUTINE = /** @type {const} */ (["orders", "reports", "review"]);

/**
 * @typedef {typeof STEPS[number] | typeof ROUTINE[number] | "saved" | "overview" | "people"} Step
 * @typedef {{id: string, inputs?: string, replaces?: string, thenSolve?: boolean,
 *   forSetup?: boolean, gathered?: boolean}} Pending
 * @typedef {{kind: "post" | "precinct", id: string} | {kind: "crime", id: string}} Selection
 * @typedef {{kind: import("./model/rules.js").RuleKind, targets: string[], days: Page.Day[], pair?: string}} NewRule
 * @typedef {"arrests" | "origins" | "clusters" | "flows" | "areas"} Layer
 * @typedef {{file: File, options: Record<string, string>, preview?: Api.FilePreview, replaces?: string,
 *   forSetup?: boolean}} Upload
 * @typedef {object} Workspace
 * @property {Step} step
 * @property {Page.Region} [region] as edited, without its roads
 * @property {string} [regionId] the stored region that has the roads
 * @property {import("./model/setup.js").Setup} [setup]
 * @property {string[]} setIds
 * @property {Page.Parameters} parameters
 * @property {string} [estimateId]
 * @property {string} [estimatedFrom] the inputs of that estimate, to tell when it is out of date
 * @property {string} [sensitivityId]
 * @property {string} [reopenedId] a reopened game, whose payoffs replace the estimate's
 * @property {Record<string, Partial<Record<Page.Stake, number>>>} payoffEdits
 * @property {boolean} allowMistakes
 * @property {import("./model/averages.js").Averages} [averages] once they differ from the default
 * @property {NewRule} [newRule]
 * @property {string} [gameId]
 * @property {string} [solvedFrom] the inputs of that game
 * @property {string} [evaluationId]
 * @property {string} [whatIfId]
 * @property {Page.ScheduleOptions} calendar
 * @property {string} [scheduleId]
 * @property {string} [sectorId]
 * @property {string} [draftId] the draft of that sector's orders that is open
 * @property {string} [reviewId]
 * @property {number} [seenRevision] the last whose changes a patrol has been shown
 * @property {string} [seenPublishedAt] when that was published, since a store that goes back may reuse its number
 * @property {string} [toldSeen] the revision, with its time, that the service knows to have been seen
 * @property {string} precinct whose shifts are shown; empty for all
 * @property {Partial<Record<Page.JobKind, Pending>>} jobs
 * @property {Partial<Record<Step, Layer[]>>} layers
 * @property {boolean} edited since the last plan was made
 */

/** @returns {Workspace} */
function emptyWorkspace() {
  const monday = new Date();
  monday.setDate(monday.getDate() + ((8 - monday.getDay()) % 7));
  return {
    step: "region",
    setIds: [],
    parameters: { ...state.defaults },
    payoffEdits: {},
    allowMistakes: true,
    calendar: {
      periods: 1,
      pairing_periods: 1,
      start_date: new Date(monday.getTime() - monday.getTimezoneOffset() * 60_000).toISOString().slice(0, 10),
      timezone: Intl.DateTimeFormat().resolvedOptions().timeZone,
      shift_start: "22:00",
      shift_end: "04:00",
    },
    precinct: "",
    jobs: {},
    layers: {},
    edited: false,
  };
}

/**
 * @type {{
 *   access?: Api.Access, asksForKey?: boolean, signInFailure?: string, settings: Page.Settings, defaults: Page.Defaults,
 *   requests: number, fetches: number, offline?: boolean, cutOff?: boolean, halfLoaded?: boolean,
 *   unsaved?: boolean, problem?: Api.Problem, problemInFile?: boolean, jobs: Partial<Record<Page.JobKind, Api.Job>>,
 *   layerUpload?: import("./actions/layers.js").LayerUpload,
 *   selection?: Selection, placing?: (location: Api.Location) => void, upload?: Upload, editsPayoffs?: boolean,
 *   sentPayoffs?: Api.Attacker[], day?: Page.Day, firstTable: number, printing?: boolean, focus?: string,
 *   question?: {title: string, text: string, action: string, proceed: () => unknown},
 * }}
 */
export const state = { settings: {}, defaults: {}, requests: 0, fetches: 0, jobs: {}, firstTable: 0 };

export let workspace = emptyWorkspace();

let storageKey = "";
let render = () => {};
let queued = false;

/**
 * Each key holder has a workspace of his own.
 * @param {Api.Access} access
 * @returns {boolean} whether there was one
 */
export function restoreWorkspace(access) {
  storageKey = `ronda.draft.1.${access.role}.${access.name ?? ""}`;
  try {
    const kept = JSON.parse(localStorage.getItem(storageKey) ?? "null");
    workspace = { ...emptyWorkspace(), ...kept };
  } catch {
    workspace = emptyWorkspace();
  }
  return Boolean(workspace.region ?? workspace.scheduleId ?? workspace.sectorId);
}

/** @param {Partial<Workspace>} start */
export function replaceWorkspace(start) {
  const { calendar, step, sectorId, draftId, reviewId } = workspace;
  workspace = { ...emptyWorkspace(), calendar, step, sectorId, draftId, reviewId, ...start };
  Object.assign(state, {
    selection: undefined,
    placing: undefined,
    upload: undefined,
    layerUpload: undefined,
    day: undefined,
    jobs: {},
  });
}

/** @param {() => void} renderer */
export function renderWith(renderer) {
  render = renderer;
}

/** Saves the workspace and redraws, once for all the changes made in this turn. */
export function refresh() {
  if (queued) return;
  queued = true;
  queueMicrotask(() => {
    queued = false;
    try {
      if (storageKey) localStorage.setItem(storageKey, JSON.stringify(workspace));
      state.unsaved = false;
    } catch {
      state.unsaved = true;
    }
    render();
  });
}

/**
 * A change by the officer. Faults point at places in lists, which it may move.
 * @param {() => unknown} change
 */
export function edit(change) {
  change();
  workspace.edited = true;
  state.problem = undefined;
  refresh();
}

export const inRoutine = () => ROUTINE.some((step) => step === workspace.step);

/** A step, and in the routine a sector and what is open in it. */
export const addressParts = () => location.hash.slice(1).split("/");

/** @param {Step} step */
export function goTo(step) {
  if (step !== workspace.step) {
    Object.assign(state, { selection: undefined, placing: undefined, problem: undefined, focus: "title" });
    workspace.step = step;
  }
  if (addressParts()[0] !== step) history[location.hash ? "pushState" : "replaceState"](null, "", `#${step}`);
  refresh();
}

/** @param {Selection} [selection] */
export function select(selection) {
  Object.assign(state, { selection, editsPayoffs: false, focus: selection ? "selected" : "title" });
  refresh();
}
