/** What is shown before there is a region. */

import { newRegion, openExample, openRegion, replacingWork } from "../actions/opening.js";
import { h } from "../dom.js";
import { STEPS, state } from "../state.js";
import { t } from "../texts/index.js";
import { fileButton, workButton } from "./controls.js";
import { layerButton, layerForm } from "./layers.js";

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

/** @returns {import("./shell.js").Screen} */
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
