/** The frame round every screen: the steps, the jobs under way and whatever went wrong. */

import { desk, isPatrol, isPlanner, isReader, signOut } from "../actions/session.js";
import { hasKey } from "../api.js";
import { h } from "../dom.js";
import { percent } from "../format.js";
import { cancel } from "../jobs.js";
import { faultText, lookUp, placeOf, problemText, reveal } from "../problems.js";
import { workspace, inRoutine, state } from "../state.js";
import { language, setLanguage, t } from "../texts/index.js";
import { button, folded, note, stepLink } from "./controls.js";
import { keyScreen, startingScreen, stayQuestion } from "./entrance.js";
import { shiftsScreen } from "./shifts.js";

/**
 * @typedef {import("../dom.js").Content} Content
 * @typedef {{title: string, lead?: string, body: Content, actions?: Content, figure?: Content,
 *   map?: import("../map/map.js").Scene, narrow?: boolean, above?: Content, kind?: "phone" | "task"}} Screen
 */

const ICON = new URL("../../icon.svg", import.meta.url).pathname;
const FAULTS_LISTED = 12;
/** @satisfies {Page.JobKind[]} */
const JOBS_BY_URGENCY = [
  "incident_import",
  "estimate",
  "solve",
  "schedule",
  "draft",
  "review",
  "sensitivity",
  "evaluation",
  "what_if",
];
/** @returns {Screen} */
export function currentScreen() {
  if (state.asksForKey) return keyScreen();
  if (!state.access) return startingScreen();
  return desk ? desk.screen() : shiftsScreen();
}

export function header() {
  const inside = state.access && !state.asksForKey;
  const roams = inside && !isPatrol();
  const other = language === "es" ? "en" : "es";
  return [
    h("div.brand", null, h("img", { src: ICON, alt: "", width: 28, height: 28 }), "Ronda"),
    h("nav", { "aria-label": t.stepsLabel }, roams && h("ol", null, desk?.navigation())),
    h(
      "div.utilities",
      null,
      roams &&
        (isPlanner() || isReader()) &&
        stepLink("saved", isReader() ? t.saved.schedules : t.steps.saved),
      button(other === "es" ? "Español" : "English", () => setLanguage(other), { lang: other }),
      inside && hasKey() && button(t.key.signOut, signOut, { title: state.access?.name }),
    ),
  ];
}

/** @param {Screen} screen */
export function panel({ title, lead, body, actions, narrow, above, kind }) {
  return [
    h(
      "div",
      { id: "content" },
      h(
        "div.sheet",
        { id: `screen-${workspace.step}`, class: narrow ? "narrow" : kind },
        stayQuestion(),
        above,
        h("h1", { id: "title", tabindex: -1 }, title),
        lead && h("p.lead", null, lead),
        body,
      ),
    ),
    h(
      "footer",
      null,
      h(
        "div",
        { role: "alert" },
        state.problem && problem(state.problem),
        state.unsaved && note("warning", t.unsaved),
      ),
      h("div", { role: "status" }, !state.asksForKey && progress()),
      actions && h("div.actions", null, actions),
    ),
  ];
}

/** Of several jobs, the one that the officer is waiting for. */
function progress() {
  const kind = JOBS_BY_URGENCY.find((each) => workspace.jobs[each]);
  if (!kind) {
    const working = state.requests > 0 && state.access;
    return (
      working && h("div.job", null, h("span", null, t.working), h("progress", { "aria-label": t.working }))
    );
  }
  const { status, progress: { phase = "", done, total, best_value, bound } = {} } = state.jobs[kind] ?? {};
  const gap = best_value && bound !== undefined ? Math.abs((bound - best_value) / best_value) : undefined;
  const step = kind === "draft" && lookUp(t.nextMonth.phases, phase);
  const stage = status === "queued" ? t.jobs.queued : gap !== undefined ? t.jobs.bestSoFar(percent(gap)) : "";
  return h(
    "div.job",
    null,
    h(
      "span",
      null,
      step || t.jobs[kind],
      h("small", { "aria-live": "off" }, state.offline ? t.jobs.offline : stage),
    ),
    button(gap !== undefined && kind === "solve" ? t.jobs.stop : t.cancel, () => cancel(kind)),
    h("progress", { "aria-label": t.jobs[kind], max: total, value: total ? done : undefined }),
  );
}

/** The routine's faults are not about the region in hand. @param {string} pointer */
const placeInSteps = (pointer) => !inRoutine() && placeOf(pointer);

/** @param {Api.Problem} found */
function problem(found) {
  const faults = (found.errors ?? []).filter(
    (fault) => placeInSteps(fault.pointer) || faultText(fault) !== problemText(found),
  );
  const headline =
    state.problemInFile && found.status < 500 && found.status ? t.region.badFile : problemText(found);
  // Our own wording leaves out particulars, such as a line number, that only the service's has.
  const particulars =
    !faults.length && headline !== found.detail && [400, 413, 415, 422].includes(found.status);
  return h(
    "div.note.problem",
    { class: found.code === "cancelled" && "info" },
    button("✕", () => (state.problem = undefined), { class: "quiet icon", "aria-label": t.close }),
    h("strong", null, headline),
    particulars && folded(t.details, h("p", { lang: "en" }, found.detail)),
    h(
      "ul",
      null,
      faults.slice(0, FAULTS_LISTED).map(faultItem),
      faults.length > FAULTS_LISTED && h("li", null, t.andMore(String(faults.length - FAULTS_LISTED))),
    ),
  );
}

/** @param {Api.Fault} fault */
function faultItem(fault) {
  const place = placeInSteps(fault.pointer);
  const where = place
    ? button(place.label, () => reveal(fault.pointer), { class: "link" })
    : state.problemInFile && fault.pointer;
  const needless = place && state.problem?.code !== "invalid_input";
  return h("li", null, where, !needless && h("div", null, faultText(fault)));
}

/** @param {NonNullable<typeof state.question>} asked */
export function question({ title, text, action, proceed }) {
  const close = () => (state.question = undefined);
  const agree = () => {
    close();
    proceed();
  };
  return [
    h("h2", { id: "dialog-title" }, title),
    h("p", null, text),
    h("div.actions", null, button(t.cancel, close), button(action, agree, { class: "primary" })),
  ];
}
