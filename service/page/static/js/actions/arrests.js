/** Uploads arrest files. They can hold people's names, so the page keeps them in memory only. */

import { Refusal, post } from "../api.js";
import { follow, whenDone } from "../jobs.js";
import { draft, state } from "../state.js";

const BYTES = "application/octet-stream";

/** @typedef {import("../state.js").Upload} Upload */

/**
 * The file behind each incident set, so that its columns can be corrected.
 * @type {Map<string, Upload>}
 */
export const uploads = new Map();

/** @param {Upload} given */
export async function upload(given) {
  const { file, options, replaces } = given;
  const query = new URLSearchParams([
    ["name", file.name],
    ...Object.entries(options).filter(([, value]) => value),
  ]);
  state.upload = given;
  try {
    /** @type {Api.Job} */
    const job = await post(`/v1/incident-sets?${query}`, file, BYTES);
    uploads.set(job.incident_set_id ?? "", given);
    follow(job, { replaces });
  } catch (error) {
    // The officer can still choose the columns himself, if the file has any.
    if (error instanceof Refusal && error.problem.status === 422) await findColumns(given).catch(() => {});
    throw error;
  }
}

/** @param {Upload} given */
export async function findColumns(given) {
  given.preview ??= await post("/v1/incident-sets/preview", given.file, BYTES);
  state.upload = given;
  state.focus = "selected";
}

whenDone("incident_import", ({ incident_set_id = "" }, { replaces }) => {
  draft.setIds = [...draft.setIds.filter((id) => id !== replaces), incident_set_id];
  state.upload = undefined;
});
