/** What is shown before the page knows who is at it. */

import { signIn, start } from "../actions/session.js";
import { hasKey } from "../api.js";
import { byId, h } from "../dom.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { button, loading } from "./controls.js";

/** @typedef {import("./shell.js").Screen} Screen */

/** @returns {Screen} */
export function startingScreen() {
  return { title: t.welcome.title, narrow: true, body: state.requests ? loading() : button(t.retry, start) };
}

/** @returns {Screen} */
export function keyScreen() {
  const refused = hasKey() && !state.requests;
  const onsubmit = () => signIn(/** @type {HTMLInputElement} */ (byId("key")).value);
  const form = h(
    "form.card",
    { onsubmit },
    h(
      "div.field",
      null,
      h("label", { for: "key" }, t.key.label),
      h("input", {
        id: "key",
        type: "password",
        required: true,
        autocomplete: "current-password",
        "aria-invalid": refused,
      }),
      h("p.fault", { role: "alert" }, refused && t.key.refused),
      h("p.hint", null, t.key.hint),
    ),
    h("button.primary", { type: "submit" }, t.key.signIn),
  );
  return { title: t.key.title, lead: t.key.lead, narrow: true, body: form };
}
