/** A unit's own logs of past watches, in the numbered steps and in a sector's setup. */

import { Refusal, attempt, post } from "../api.js";
import { h } from "../dom.js";
import { count, date, list, named } from "../format.js";
import { isGone, live } from "../live.js";
import { noticeText } from "../problems.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { button, fileButton, hint, warnings, workButton } from "./controls.js";

const TABLES = ".csv,.tsv,.txt,.xlsx,.xls,.ods,.zip,.gz";

/** A file whose dates can be read two ways. It may name people, so it is kept in memory only. @type {File | undefined} */
let undecided;

/**
 * @param {Pick<Page.Parameters, "method" | "patrol_log_ids">} parameters
 * @param {Page.Places & {crimes: Page.Named[]}} region
 * @param {() => Promise<object>} whole the region as the service takes it
 */
export function patrolLogsCard(parameters, region, whole) {
  const ids = parameters.patrol_log_ids ?? [];
  /** @param {File} file */
  async function add(file, order = "") {
    undecided = undefined;
    const { id: region_id } = await post("/v1/regions", await whole());
    const query = new URLSearchParams({ region_id, name: file.name, ...(order && { date_order: order }) });
    try {
      const log = await post(`/v1/patrol-logs?${query}`, file, "application/octet-stream");
      Object.assign(parameters, { method: "learned", patrol_log_ids: [...ids, log.id] });
    } catch (error) {
      state.problemInFile = true;
      if (error instanceof Refusal && error.problem.code === "log_dates_ambiguous") undecided = file;
      else throw error;
    }
  }
  const items = ids.map((id) => {
    const path = `/v1/patrol-logs/${id}`;
    /** @type {Api.PatrolLog | undefined} */
    const log = live(path, { fixed: true });
    const name = log ? named(log) : isGone(path) ? t.sectorSetup.deletedFile : t.loading;
    const remove = () => (parameters.patrol_log_ids = ids.filter((each) => each !== id));
    return h(
      "li",
      { "data-key": id },
      h("div", null, h("b", null, name), log && described(log, region)),
      button("✕", remove, { class: "quiet icon", "aria-label": t.removeThis(name) }),
    );
  });
  const file = undecided;
  return h(
    "section.card",
    { "aria-label": t.logs.title },
    h("h2", null, t.logs.title),
    hint(t.logs.hint),
    items.length > 0 && h("ul.shelf", null, items),
    file && h("p", null, t.logs.whichOrder(file.name)),
    h(
      "div.actions",
      null,
      file &&
        Object.entries(t.logs.orders).map(([order, label]) =>
          workButton(label, () => attempt(() => add(file, order))),
        ),
      fileButton(`+ ${t.logs.add}`, TABLES, (chosen) => attempt(() => add(chosen))),
    ),
  );
}

/** @param {Api.PatrolLog} log @param {Page.Places & {crimes: Page.Named[]}} region */
function described(log, region) {
  const counts = t.logs.counts(count(log.watches), count(log.posts), count(log.findings));
  const told = log.warnings.map((notice) => {
    const row = notice.pointer?.split("/")[2];
    return noticeText(notice, region, region.crimes) + (row ? ` ${t.logs.firstRow(row)}` : "");
  });
  return [
    h("small", null, counts, ". ", t.between(date(log.first_date), date(log.last_date))),
    h("small", null, t.logs.columns(list(log.columns))),
    warnings(told),
  ];
}
