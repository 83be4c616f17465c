/** The planner's side of reports: what has come in, and entering or uploading what has not. */

import { pathOf, shiftsPath } from "../actions/orders.js";
import { isPlanner } from "../actions/session.js";
import { attempt, download, post } from "../api.js";
import { h } from "../dom.js";
import { count, nameOf } from "../format.js";
import { live, reread } from "../live.js";
import { addDays, hasBegun, tonight } from "../model/nights.js";
import { lookUp } from "../problems.js";
import { language, t } from "../texts/index.js";
import { button, checkField, fileButton, hint, loading, note, plainly, warnings } from "./controls.js";
import { NIGHTS, pager } from "./month.js";
import { nextMonthButton } from "./next-month.js";
import { outboxNote, reportChoices, reportPanel } from "./report-form.js";
import { shiftList } from "./shift-list.js";
import { shortList } from "./short-list.js";

/** @type {{sectorId?: string, from?: string, onlyMissing?: boolean, uploaded?: Api.Receipt}} */
let shown = {};

/** @param {Api.Sector} sector @param {File} file */
async function upload(sector, file) {
  shown.uploaded = undefined;
  shown.uploaded = await post(`${pathOf(sector)}/reports`, file, "application/octet-stream");
  await reread();
}

/** @param {Api.Sector} sector @returns {import("./shell.js").Screen} */
export function reportsScreen(sector) {
  if (shown.sectorId !== sector.id) shown = { sectorId: sector.id };
  const { title, lead } = t.reports;
  const today = tonight(sector);
  const latest = sector.last_date && sector.last_date < today ? sector.last_date : today;
  const first = shown.from ?? addDays(latest, 1 - NIGHTS);
  const query = { first_date: first, last_date: addDays(first, NIGHTS - 1) };
  /** @type {Api.Orders | undefined} */
  const orders = live(shiftsPath(sector, query));
  const form = shiftsPath(sector, { ...query, language, report_columns: "true" }, "xlsx");
  const choices = sector.revision ? reportChoices(sector) : undefined;
  const body = [
    isPlanner() &&
      h(
        "div.actions.routine-actions",
        null,
        nextMonthButton(sector),
        fileButton(t.reports.upload, ".csv,.txt,.xlsx,.xls,.ods", (file) =>
          attempt(() => upload(sector, file)),
        ),
        button(`↓ ${t.reports.blankForm}`, () =>
          attempt(() => download(form, `${sector.id}-${first}-reports.xlsx`)),
        ),
      ),
    h("div", { role: "status" }, shown.uploaded && receipt(shown.uploaded, choices?.crimes ?? [])),
    outboxNote(choices),
    h(
      "article.paper.month",
      null,
      h(
        "div.toolbar",
        null,
        pager(first, (from) => (shown.from = from), sector.first_date ?? first, latest),
        checkField(
          t.reports.onlyMissing,
          "only-missing",
          Boolean(shown.onlyMissing),
          (only) => (shown.onlyMissing = only),
          { apply: plainly },
        ),
      ),
      orders ? reportList(sector, orders) : loading(),
    ),
  ];
  return { title, lead: isPlanner() ? lead : undefined, body };
}

/** @param {Api.Receipt} found @param {Page.Named[]} crimes */
function receipt({ stored, corrected, unchanged, blank, warnings: doubts }, crimes) {
  const texts = doubts.map(({ code, detail, crime, count: many = 0, pointer = "" }) => {
    const column = pointer.split("/").at(-1)?.replaceAll("~1", "/").replaceAll("~0", "~") ?? "";
    return lookUp(t.reports.doubts, code)?.(crime ? nameOf(crimes, crime) : column, count(many)) ?? detail;
  });
  return [
    note("info", t.reports.uploaded(...[stored, corrected, unchanged, blank].map(count))),
    warnings(texts),
  ];
}

/** @param {Api.Sector} sector @param {Api.Orders} orders */
function reportList(sector, orders) {
  const begun = orders.shifts.filter(hasBegun).toReversed();
  if (!begun.length) return hint(t.reports.noneBegun);
  const missing = begun.filter((shift) => !shift.report);
  const differing = begun.filter((shift) => shift.report?.differing);
  const others = shown.onlyMissing ? missing : begun.filter((shift) => !shift.report?.differing);
  const [shifts, more] = shortList("reports", [...differing, ...others], 40);
  return [
    h("p.tally", null, t.reports.tally(count(begun.length - missing.length), count(begun.length))),
    differing.length > 0 && note("warning", t.reports.someDiffer(count(differing.length))),
    h(
      "div.reported",
      null,
      shiftList(shifts, orders, (shift) => reportPanel(sector, shift, orders, false)),
    ),
    more,
  ];
}
