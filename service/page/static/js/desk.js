/** All of the page that a patrol's phone does without, and never fetches. */

import "../leaflet/leaflet.js";
import { newest, openEstimate, showSchedule } from "./actions/opening.js";
import { hasOrders, sectors } from "./actions/orders.js";
import { isAdmin, isCommander, isReader } from "./actions/session.js";
import { readAddress } from "./address.js";
import { get } from "./api.js";
import { byId, h, patch } from "./dom.js";
import { resumeJobs } from "./jobs.js";
import { showMap } from "./map/map.js";
import { mapNotes, mapTools } from "./map/overlay.js";
import { ROUTINE, STEPS, addressParts, goTo, inRoutine, state, workspace } from "./state.js";
import { forgetLists, load } from "./stored.js";
import { t } from "./texts/index.js";
import { arrestsScreen } from "./views/arrests.js";
import { stepLink } from "./views/controls.js";
import { startingScreen } from "./views/entrance.js";
import { overviewScreen } from "./views/overview.js";
import { patrolsScreen } from "./views/patrols.js";
import { peopleScreen } from "./views/people.js";
import { planScreen } from "./views/plan.js";
import { regionScreen } from "./views/region.js";
import { riskScreen } from "./views/risk.js";
import { publishButton, routineScreen } from "./views/routine.js";
import { savedScreen } from "./views/saved.js";
import { scheduleScreen } from "./views/schedule.js";
import { welcomeScreen } from "./views/welcome.js";

const SCREENS = {
  region: regionScreen,
  arrests: arrestsScreen,
  risk: riskScreen,
  patrols: patrolsScreen,
  plan: planScreen,
};

/** @type {Record<Api.Access["role"], import("./state.js").Step[]>} */
const ALLOWED_STEPS = {
  planner: [...STEPS, ...ROUTINE, "saved"],
  commander: [...ROUTINE, "overview"],
  admin: ["people"],
  reader: ["schedule", "saved"],
  reporter: ["orders"],
};

/** As last heard of. Only the routine asks again and again. @type {Api.Sector[]} */
let lastSectors = [];

/** @param {boolean} returning whether this browser had work in hand */
export function enter(returning) {
  if (isReader()) return openReadersSchedule();
  if (isAdmin()) return followAddress();
  resumeJobs();
  if (isCommander()) return openCommand();
  load("/v1/sectors?limit=200").then(
    ({ items }) => (lastSectors = items),
    () => {},
  );
  return returning ? followAddress() : openNewestWork();
}

/** With several sectors a commander opens on them all, unless he is reloading one. */
async function openCommand() {
  if (!location.hash) workspace.step = (await get("/v1/sectors")).items.length > 1 ? "overview" : "orders";
  followAddress();
}

/** A first visit: the orders in force if there are any, and the newest estimate in the numbered steps. */
async function openNewestWork() {
  const asked = ROUTINE.some((step) => step === addressParts()[0]) && location.hash;
  const [estimate, running] = await Promise.all([newest("estimates"), hasOrders()]);
  if (estimate) await openEstimate(estimate.id);
  if (asked) {
    history.replaceState(null, "", asked);
    followAddress();
  } else if (running) goTo("orders");
  else if (!estimate) goTo("region");
}

/** A reader gets the newest schedule, unless he is only reloading another. */
async function openReadersSchedule() {
  const reloading = workspace.scheduleId && location.hash;
  const schedule = reloading ? undefined : await newest("schedules");
  // An older one must not pass for his shifts if this one is refused.
  if (schedule) workspace.scheduleId = undefined;
  followAddress();
  if (schedule) await showSchedule(schedule.id);
}

export function followAddress() {
  const allowed = ALLOWED_STEPS[state.access?.role ?? "reader"];
  const wanted = [addressParts()[0], isReader() ? "" : workspace.step];
  const [step = allowed[0]] = wanted.flatMap((name) => allowed.filter((each) => each === name));
  if (step === "saved") forgetLists();
  if (ROUTINE.some((each) => each === step)) readAddress();
  goTo(step);
}

/** @returns {import("./views/shell.js").Screen} */
export function screen() {
  const { step } = workspace;
  if (isAdmin() || step === "people") return peopleScreen();
  if (step === "overview") return overviewScreen();
  if (step === "saved") return savedScreen();
  if (isReader()) return scheduleScreen();
  if (step === "orders" || step === "reports" || step === "review") return routineScreen(step);
  if (isCommander()) return startingScreen();
  if (!workspace.region) return state.requests && !location.hash ? startingScreen() : welcomeScreen();
  return step === "schedule"
    ? { ...scheduleScreen(), actions: publishButton() }
    : SCREENS[step](workspace.region);
}

export function navigation() {
  if (isReader()) return h("li", null, stepLink("schedule", t.schedule.mine));
  if (isAdmin()) return undefined;
  if (isCommander())
    return [
      h("li", null, stepLink("overview", t.steps.overview)),
      h("li", null, stepLink("orders", t.steps.orders, inRoutine())),
    ];
  const steps = STEPS.map((step, index) =>
    h("li", null, stepLink(step, [h("span.number", null, index + 1), t.steps[step]])),
  );
  if (inRoutine()) lastSectors = sectors() ?? lastSectors;
  const alarm =
    lastSectors.some(({ running_out }) => running_out) &&
    h("i.alarm", { title: t.nextMonth.alarm, role: "img", "aria-label": t.nextMonth.alarm });
  return [
    h("li.home", null, stepLink("orders", [t.steps.orders, alarm], inRoutine())),
    ...(workspace.region ? steps : steps.slice(0, 1)),
  ];
}

/** @param {import("./map/map.js").Scene} [scene] */
export function drawMap(scene) {
  patch(byId("map-tools"), scene && mapTools(scene));
  patch(byId("map-notes"), scene && mapNotes(scene));
  if (scene) showMap(scene);
}
