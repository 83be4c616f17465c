/** Step 6, and all that a reader sees: the shifts, to download or print. */

import { isReader } from "../actions/session.js";
import { attempt, download } from "../api.js";
import { h } from "../dom.js";
import { moment, nameOf, named } from "../format.js";
import { drawIsStale, planIsStale } from "../model/payoffs.js";
import { workspace, state } from "../state.js";
import { stored } from "../stored.js";
import { language, t } from "../texts/index.js";
import { button, empty, loading, note, plainly, selectField } from "./controls.js";
import { solveButton } from "./patrols.js";
import { drawOptions } from "./schedule-options.js";
import { weeks } from "./week.js";

const FORMATS = /** @type {const} */ (["xlsx", "csv", "ics", "geojson"]);

/** @returns {import("./shell.js").Screen} */
export function scheduleScreen() {
  const schedule = stored.schedule();
  const shifts = schedule ? shiftSheet(schedule) : (workspace.scheduleId || state.requests > 0) && loading();
  if (isReader()) {
    return {
      title: t.schedule.mine,
      lead: t.schedule.secret,
      body: shifts || empty(t.schedule.emptyTitle, t.schedule.readerEmpty),
    };
  }
  const body = workspace.gameId
    ? [
        planIsStale() && note("warning", t.plan.stale, " ", solveButton()),
        drawOptions(Boolean(stored.game()?.days)),
        schedule && !planIsStale() && drawIsStale(schedule) && note("warning", t.nextMonth.staleDraw),
        schedule?.warnings && note("warning", t.schedule.patterned),
        shifts,
      ]
    : empty(t.schedule.emptyTitle, t.schedule.emptyText, solveButton());
  return { title: t.schedule.title, lead: t.schedule.secret, body };
}

/** @param {Api.Schedule} schedule */
function shiftSheet(schedule) {
  const own = state.access?.precincts;
  const places = isReader() ? schedule : (stored.game() ?? schedule);
  const precincts = own?.map((id) => ({ id, name: nameOf(schedule.precincts, id) })) ?? places.precincts;
  const only = precincts.length === 1 ? precincts[0] : undefined;
  const precinct = only ?? precincts.find(({ id }) => id === workspace.precinct);
  const choices = [["", t.schedule.allPrecincts], ...precincts.map((each) => [each.id, named(each)])];
  const save = (/** @type {string} */ format) => {
    const query = `?${new URLSearchParams({ language, ...(precinct && !only && { precinct: precinct.id }) })}`;
    const name = ["ronda", schedule.start_date, precinct?.id, schedule.id.slice(0, 6)]
      .filter(Boolean)
      .join("-");
    return attempt(() => download(`/v1/schedules/${schedule.id}/${format}${query}`, `${name}.${format}`));
  };
  const formats = FORMATS.filter((format) => format !== "ics" || schedule.start_date);
  return h(
    "div",
    null,
    h(
      "div.toolbar",
      null,
      !only &&
        selectField(
          t.schedule.show,
          "precinct",
          precinct?.id ?? "",
          choices,
          (id) => (workspace.precinct = id),
          {
            apply: plainly,
          },
        ),
      h(
        "div.actions",
        null,
        formats.map((format) =>
          button(`↓ ${t.schedule.formats[format]}`, () => save(format), {
            "aria-label": t.schedule.download(t.schedule.formats[format]),
          }),
        ),
        button(t.schedule.print, () => print(), { class: "primary" }),
      ),
    ),
    h(
      "article.paper",
      null,
      h(
        "div.paper-head",
        null,
        h("h2", null, precinct ? t.schedule.sheetOf(named(precinct)) : t.schedule.sheet),
        h("p", null, schedule.name),
        h(
          "p.hint",
          null,
          t.schedule.hours(schedule.shift_start, schedule.shift_end, schedule.timezone),
          " · ",
          t.schedule.drawn(moment(schedule.created_at), schedule.id.slice(0, 6)),
        ),
      ),
      weeks(schedule, places, precinct?.id),
      h("p.confidential", null, t.schedule.confidential),
    ),
  );
}
