import { isArriving } from "./actions/joining.js";
import { desk, followAddress, start } from "./actions/session.js";
import { byId, patch } from "./dom.js";
import { workspace, inRoutine, refresh, renderWith, state } from "./state.js";
import { language } from "./texts/index.js";
import { currentScreen, header, panel, question } from "./views/shell.js";

const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));
let lastView = "";
let lastStep = "";

function render() {
  const focused = document.activeElement;
  const screen = currentScreen();
  document.documentElement.lang = language;
  document.title = `${screen.title} · Ronda`;
  byId("main").classList.toggle("wide", !screen.map);
  patch(byId("header"), header());
  patch(byId("panel"), panel(screen));
  patch(byId("figure"), screen.figure);
  desk?.drawMap(screen.map);
  const view = JSON.stringify([workspace.step, state.selection, inRoutine() && screen.title]);
  if (view !== lastView) byId("content").scrollTop = 0;
  if (workspace.step !== lastStep || (view !== lastView && inRoutine())) scrollTo(0, 0);
  [lastView, lastStep] = [view, workspace.step];

  patch(dialog, state.question && question(state.question));
  if (state.question && !dialog.open) dialog.showModal();
  if (!state.question && dialog.open) dialog.close();
  byId("stage").ariaBusy = String(state.fetches > 0);
  moveFocus(focused);
}

/**
 * To where an action asked for it, or to the nearest stand-in for an element that is gone.
 * @param {Element | null} before
 */
function moveFocus(before) {
  const lost = before && !before.isConnected && document.activeElement === document.body;
  const wanted = state.focus ?? (lost ? before.id || "title" : undefined);
  state.focus = undefined;
  if (!wanted) return;
  const target = document.getElementById(wanted) ?? byId("title");
  const folded = target.closest("details");
  if (folded) folded.open = true;
  target.focus({ preventScroll: target.id === "title" });
}

/** @param {boolean} printing */
function renderForPrint(printing) {
  state.printing = printing;
  render();
}

renderWith(render);
dialog.addEventListener("close", () => (state.question = undefined));
addEventListener("hashchange", () => (isArriving() ? location.reload() : state.access && followAddress()));
addEventListener("beforeprint", () => renderForPrint(true));
addEventListener("afterprint", () => renderForPrint(false));
addEventListener("keydown", (event) => {
  if (event.key !== "Escape" || !state.placing) return;
  state.placing = undefined;
  refresh();
});
start();
