/** The two ways in that arrive by the address: an invitation's code, and the unit's sign-in provider. */

import {
  Refusal,
  attempt,
  hasKey,
  keepKey,
  post,
  recall,
  remember,
  request,
  staySignedIn,
  staysSignedIn,
  willPass,
} from "../api.js";
import { addressParts, state } from "../state.js";
import { t } from "../texts/index.js";

/** Out of the address and the history, and kept until it has been answered. @type {string | undefined} */
let code;

export const isArriving = () => ["join", "sign-in"].includes(addressParts()[0]);

/** Gets the key that the address leads to, if it leads to one. */
export async function arrive() {
  const [way, word = ""] = addressParts();
  if (isArriving()) history.replaceState(null, "", "/");
  if (way === "sign-in" && word === "done") keepKey((await post("/sign-in/key")).key);
  else if (way === "sign-in") state.signInFailure = word;
  if (way === "join") code = word;
  if (!code) return;
  // A link that somebody else sent must not silently take the place of the key in use.
  if (hasKey() && (await isAccepted())) return askToReplace(code);
  await redeem(code);
  code = undefined;
}

const isAccepted = () =>
  request("/v1/access").then(
    () => true,
    (error) => !(error instanceof Refusal && error.problem.status === 401),
  );

/** @param {string} offered */
function askToReplace(offered) {
  code = undefined;
  const proceed = () => attempt(() => redeem(offered).then(() => location.reload()));
  state.question = { ...t.joining.replace, proceed };
}

/** @param {string} offered */
async function redeem(offered) {
  try {
    keepKey((await post("/v1/invitations/redemptions", { code: offered })).key);
  } catch (error) {
    if (!willPass(error)) [code, state.asksForKey] = [undefined, !state.access];
    throw error;
  }
  remember("invited", "unasked");
}

export const wasInvited = () => Boolean(recall("invited"));
export const asksToStay = () => recall("invited") === "unasked";

/** @param {boolean} stay */
export function answerToStay(stay) {
  remember("invited", "asked");
  if (stay !== staysSignedIn()) staySignedIn(stay);
}
