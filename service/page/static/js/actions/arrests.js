/** Uploads arrest files. They can hold people's names, so the page keeps them in memory only. */

import { Refusal, post } from "../api.js";
import { follow, whenDone, whenFailed } from "../jobs.js";
import { workspace, state } from "../state.js";
import { proposeFirstCrimes } from "./proposing.js";
import { addArrests } from "./setup.js";

const BYTES = "application/octet-stream";

/** @typedef {import("../state.js").Upload} Upload */

/**
 * The file behind each incident set, so that its columns can be corrected.
 * @type {Map<string, Upload>}
 */
export const uploads = new Map();

/** @param {Record<string, string>} options */
const queryOf = (options) => new URLSearchParams(Object.entries(options).filter(([, value]) => value));

/** @param {Upload} given */
export async function upload(given) {
  const { file, options, replaces, forSetup } = given;
  const query = queryOf({ name: file.name, ...options });
  state.upload = given;
  try {
    /** @type {Api.Job} */
    const job = await post(`/v1/incident-sets?${query}`, file, BYTES);
    uploads.set(job.incident_set_id ?? "", given);
    follow(job, { replaces, forSetup });
  } catch (error) {
    if (error instanceof Refusal && error.problem.status === 422) await offerColumns();
    throw error;
  }
}

/** @param {Upload} given */
export async function findColumns(given) {
  given.preview = await post(`/v1/incident-sets/preview?${queryOf(given.options)}`, given.file, BYTES);
  state.upload = given;
  state.focus = "selected";
}

/** After a refusal the officer can choose the columns himself, if the file has any. */
const offerColumns = () => state.upload && findColumns(state.upload).catch(() => {});

whenFailed("incident_import", offerColumns);

whenDone("incident_import", ({ incident_set_id = "" }, { replaces, forSetup }) => {
  state.upload = undefined;
  if (forSetup) return addArrests(incident_set_id);
  workspace.setIds = [...workspace.setIds.filter((id) => id !== replaces), incident_set_id];
  return proposeFirstCrimes();
});
