/** Earlier plans, schedules and estimates: who made each and why, to open again or delete. */

import { openEstimate, openGame, replacingWork, showSchedule } from "../actions/opening.js";
import { isReader } from "../actions/session.js";
import { attempt, remove, write } from "../api.js";
import { h } from "../dom.js";
import { count, date, moment } from "../format.js";
import { workspace, goTo, state } from "../state.js";
import { forgetId, forgetLists, listed } from "../stored.js";
import { t } from "../texts/index.js";
import { button, hint, loading, plainly, textField, workButton } from "./controls.js";

const PAGE = 10;
const pagesShown = { games: 1, schedules: 1, estimates: 1 };
/** @type {{id: string, note: string} | undefined} */
let noting;

/** @returns {import("./shell.js").Screen} */
export function savedScreen() {
  const schedules = shelf("schedules", workspace.scheduleId, scheduleDetail, openSchedule);
  if (isReader()) return { title: t.saved.schedules, narrow: true, body: schedules };
  const shelves = [
    shelf(
      "games",
      workspace.gameId,
      (game) => t.saved.patrols(game.patrols ?? 0),
      ({ id }) => replacingWork(() => openGame(id)),
    ),
    schedules,
    shelf(
      "estimates",
      workspace.estimateId,
      (each) => t.saved.arrests(count(each.incidents_used ?? 0)),
      ({ id }) => replacingWork(() => openEstimate(id)),
    ),
  ];
  return { title: t.steps.saved, lead: t.saved.lead, body: h("div.shelves", null, shelves) };
}

/** @param {Page.Entry} schedule */
function scheduleDetail({ days, period_count = 0, start_date }) {
  const length = days ? t.saved.weeks(period_count) : t.saved.nights(period_count);
  return start_date ? t.saved.from(length, date(start_date)) : length;
}

/** @param {Page.Entry} schedule */
function openSchedule({ id, game_id = "" }) {
  if (!isReader() && game_id !== workspace.gameId) return replacingWork(() => openGame(game_id, id));
  return attempt(async () => {
    await showSchedule(id);
    goTo("schedule");
  });
}

/** @param {keyof pagesShown} kind */
function entries(kind) {
  /** @type {Page.Entry[]} */
  const items = [];
  let cursor = "";
  for (let shown = 0; shown < pagesShown[kind]; shown += 1) {
    const page = listed(`/v1/${kind}?limit=${PAGE}${cursor && `&cursor=${cursor}`}`);
    if (!page) return { items, waiting: true };
    items.push(...page.items);
    if (!page.next_cursor) return { items };
    cursor = page.next_cursor;
  }
  return { items, more: true };
}

/**
 * @param {keyof pagesShown} kind
 * @param {string | undefined} openId
 * @param {(entry: Page.Entry) => string} detail
 * @param {(entry: Page.Entry) => unknown} open
 */
function shelf(kind, openId, detail, open) {
  const { items, waiting, more } = entries(kind);
  const rows = items.map((entry) => {
    const { id, name, note, author, created_at, job_status = "succeeded", solution_status } = entry;
    const usable = job_status === "succeeded" || solution_status;
    const title = `${name ?? ""} ${moment(created_at)}`;
    if (noting?.id === id) return h("li", null, noteForm(kind, noting, title));
    const annotate = () => {
      noting = { id, note: note ?? "" };
      state.focus = "/note";
    };
    return h(
      "li",
      null,
      h(
        "div",
        null,
        h("b", null, moment(created_at)),
        id === openId && h("span.tag", null, t.saved.current),
        note && h("p", null, note),
        h("small", null, name),
        h("small", null, usable ? detail(entry) : t.saved.statuses[job_status]),
        author && h("small", null, t.saved.by(author)),
        !isReader() &&
          h(
            "div.chores",
            null,
            button(t.saved.note, annotate, { class: "link", "aria-label": `${t.saved.note}: ${title}` }),
            button(t.saved.remove, () => askToDelete(kind, id), {
              class: "link",
              "aria-label": `${t.saved.remove}: ${title}`,
            }),
          ),
      ),
      usable && workButton(t.saved.open, () => open(entry), { "aria-label": `${t.saved.open}: ${title}` }),
    );
  });
  return h(
    "section.card",
    { "aria-label": t.saved[kind] },
    !isReader() && h("h2", null, t.saved[kind]),
    h("ul.shelf", null, rows),
    waiting ? loading() : !rows.length && hint(t.saved.none),
    more && button(t.saved.more, () => (pagesShown[kind] += 1)),
  );
}

/** @param {keyof pagesShown} kind @param {{id: string, note: string}} form @param {string} title */
function noteForm(kind, form, title) {
  const onsubmit = () =>
    attempt(async () => {
      await write("PUT", `/v1/${kind}/${form.id}/note`, { note: form.note.trim() });
      noting = undefined;
      forgetLists();
    });
  return h(
    "form",
    { onsubmit },
    textField(t.saved.note, "/note", form.note, (note) => (form.note = note), {
      hint: title,
      apply: plainly,
    }),
    h(
      "div.actions",
      null,
      h("button.primary", { type: "submit" }, t.saved.save),
      button(t.cancel, () => (noting = undefined)),
    ),
  );
}

/** @param {keyof pagesShown} kind @param {string} id */
function askToDelete(kind, id) {
  const proceed = () =>
    attempt(async () => {
      await remove(`/v1/${kind}/${id}`).finally(forgetLists);
      // What was made from it has gone with it.
      if (id === workspace.gameId)
        workspace.scheduleId = workspace.evaluationId = workspace.whatIfId = undefined;
      if (id === workspace.estimateId) workspace.sensitivityId = undefined;
      forgetId(id);
    });
  state.question = { ...t.saved.deletion[kind], action: t.saved.remove, proceed };
}
