/** What is shown before there is a region. */

import { newRegion, openExample, openRegion, replacingWork } from "../actions/opening.js";
import { signIn, start } from "../actions/session.js";
import { hasKey } from "../api.js";
import { byId, h } from "../dom.js";
import { STEPS, state } from "../state.js";
import { t } from "../texts/index.js";
import { button, fileButton, loading, workButton } from "./controls.js";
import { layerButton, layerForm } from "./layers.js";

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

/** @param {import("../dom.js").Tag} [more] */
export function openers(more) {
  return h(
    "div.actions.openers",
    null,
    workButton(t.region.create, () => replacingWork(async () => newRegion())),
    workButton(t.region.openExample, () => replacingWork(openExample)),
    fileButton(t.region.load, ".json,application/json", (file) => replacingWork(() => openRegion(file))),
    more,
  );
}

/** @returns {Screen} */
export function welcomeScreen() {
  const steps = STEPS.map((step) => h("li", null, h("strong", null, t.steps[step]), t.welcome.steps[step]));
  const body = state.layerUpload
    ? layerForm(state.layerUpload)
    : [
        h(
          "div.first-step",
          null,
          layerButton("posts", t.welcome.start),
          h("p.hint", null, t.welcome.startHint),
        ),
        openers(),
        h("p.hint", null, t.welcome.synthetic),
        h("ol.tour", null, steps),
      ];
  return { title: t.welcome.title, lead: t.welcome.lead, narrow: true, body };
}
