/** A sector's setup, changed in a form and stored whole. */

import { post, request, write } from "../api.js";
import { reread } from "../live.js";
import { limitIn } from "../model/travel.js";
import { state } from "../state.js";
import { open, pathOf, plan, routine } from "./orders.js";

/**
 * `before` is the region that the files of an `Update` were taken into.
 * @typedef {Omit<Api.Region, "targets"> & {targets: Page.Post[]}} Region
 * @typedef {Required<Omit<Api.Setup, "region" | "game">> & {region?: Region, game?: Api.Game}} Setup
 * @typedef {Api.Update & {before: Region, layer?: Api.Layer, doubts: Api.Match[]}
 *   & import("../views/matches.js").Strangers} Update
 * @typedef {{name: string, precinct: string, location: Api.Location}} NewPost
 * @typedef {{kind: "setup", loading?: Promise<void>, setup?: Setup, tag?: string, saved?: string,
 *   update?: Update, newPost?: NewPost}} SetupForm
 */

/** @param {{id: string}} sector @param {SetupForm} form */
export async function loadSetup(sector, form) {
  state.upload = state.layerUpload = undefined;
  const answer = await request(`${pathOf(sector)}/setup`);
  const setup = await answer.json();
  Object.assign(form, {
    setup,
    tag: answer.headers.get("ETag"),
    saved: JSON.stringify(setup),
    update: undefined,
  });
}

/** @param {SetupForm} form */
export const isUnsaved = ({ setup, saved }) => JSON.stringify(setup) !== saved;

/** @param {{id: string}} sector @param {SetupForm} form @param {Api.PlanRequest} [thenPlan] */
export async function saveSetup(sector, form, thenPlan) {
  if (form.setup && isUnsaved(form)) {
    const headers = { "If-Match": form.tag ?? "" };
    const answer = await write("PUT", `${pathOf(sector)}/setup`, form.setup, { headers });
    Object.assign(form, {
      tag: answer.headers.get("ETag"),
      saved: JSON.stringify(form.setup),
      update: undefined,
    });
    await reread();
  }
  return thenPlan ? plan(sector, thenPlan) : open();
}

/** Its import may have outlasted a reload. @param {string} id */
export async function addArrests(id) {
  if (routine.task?.kind !== "setup") return;
  const form = routine.task;
  await form.loading;
  form.setup?.incident_set_ids.push(id);
}

/**
 * The service says what follows from new files, or from a post's retirement.
 * @param {SetupForm} form
 * @param {{before?: Region, layer?: Api.Layer, retire?: string[]} & import("../views/matches.js").Strangers} asked
 */
export async function updateRegion(form, { before = form.setup?.region, layer, ...rest }) {
  if (!form.setup || !before) return;
  const { roads, ...lighter } = before;
  const region = limitIn(before.rules) ? before : lighter; // a limit on travel is measured along the roads
  /** @type {Api.Update & {region: Region}} */
  const update = await post("/v1/regions/updates", { region, layer_ids: layer ? [layer.id] : [], ...rest });
  form.setup.region = { roads, ...update.region };
  const doubts = update.matches.filter(({ doubtful }) => doubtful);
  form.update = { ...update, ...rest, before, layer, doubts };
  state.focus = "update";
}
