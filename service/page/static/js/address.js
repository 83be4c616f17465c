/** The routine's addresses, such as `#orders/north/drafts/ID`, so that links, reloading and Back work. */

import { chooseSector, routine } from "./actions/orders.js";
import { addressParts, workspace } from "./state.js";

/** The address was just read, so whatever it lacked is filled in without a new entry in the history. */
let justRead = false;

/** @type {string | undefined} */
export let addressedSector;

/** A form has nothing to reopen from, so it is kept only if it is still in hand. */
export function readAddress() {
  const [step, sectorId, part, id] = addressParts();
  justRead = true;
  addressedSector = sectorId;
  if (!step) return;
  if (sectorId) chooseSector(sectorId);
  workspace.draftId = part === "drafts" && /^\w+$/.test(id) ? id : undefined;
  if (part === "revisions" && Number(id) > 0) routine.task = { kind: "revision", revision: Number(id) };
  else if (part === "setup" && routine.task?.kind !== "setup") routine.task = { kind: "setup" };
  else if (part !== routine.task?.kind) routine.task = undefined;
}

/** @param {Api.Sector} sector on screen */
export function writeAddress(sector) {
  const { step, draftId } = workspace;
  const { task } = routine;
  const open = draftId
    ? ["drafts", draftId]
    : task?.kind === "revision"
      ? ["revisions", task.revision]
      : [task?.kind];
  const address = `#${[step, sector.id, ...(step === "orders" ? open : [])].filter(Boolean).join("/")}`;
  const replaces = justRead || addressParts().length === 1;
  if (address !== location.hash) history[replaces ? "replaceState" : "pushState"](null, "", address);
  justRead = false;
}
