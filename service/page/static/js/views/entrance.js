/** What is shown before the page knows who is at it. */

import { answerToStay, asksToStay } from "../actions/joining.js";
import { signIn, start } from "../actions/session.js";
import { hasKey } from "../api.js";
import { byId, h } from "../dom.js";
import { live } from "../live.js";
import { lookUp } from "../problems.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { button, loading, note } from "./controls.js";

/** @typedef {import("./shell.js").Screen} Screen */

/** @returns {Screen} */
export function startingScreen() {
  return { title: t.welcome.title, narrow: true, body: state.requests ? loading() : button(t.retry, start) };
}

/** @returns {Screen} */
export function keyScreen() {
  state.settings = live("/page/settings.json", { fixed: true }) ?? state.settings;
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
  const { title, lead } = t.key;
  if (!state.settings.sign_in_url) return { title, lead, narrow: true, body: form };
  const failure = lookUp(t.joining.failures, state.signInFailure ?? "");
  const provider = h("a.button.primary", { href: state.settings.sign_in_url }, t.joining.withAccount);
  const body = [failure && note("warning", failure), h("div.actions.provider", null, provider), form];
  return { title: t.key.signIn, lead: t.joining.lead, narrow: true, body };
}

export function stayQuestion() {
  const { question, hint, yes, no } = t.joining.stay;
  return (
    state.access &&
    !state.asksForKey &&
    asksToStay() &&
    note(
      "info",
      h("strong", null, question(state.access.name ?? "")),
      h("p", null, hint),
      h(
        "div.actions",
        null,
        button(yes, () => answerToStay(true), { class: "primary" }),
        button(no, () => answerToStay(false)),
      ),
    )
  );
}
