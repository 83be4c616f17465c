/** Step 2: arrest files, how each was read, and what its crime labels mean. */

import { findColumns, upload, uploads } from "../actions/arrests.js";
import { estimate } from "../actions/planning.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { count, date, named } from "../format.js";
import { crimeColour } from "../map/colours.js";
import { canEstimate, hasPayoffs, riskIsStale } from "../model/payoffs.js";
import { crimeOfLabel, isCrimeId, mapLabel } from "../model/region.js";
import { lookUp, noticeText } from "../problems.js";
import { draft, goTo, state } from "../state.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import { ACCEPTED_FILES, columnName, columnsForm } from "./columns.js";
import {
  empty,
  fileButton,
  folded,
  hint,
  loading,
  nextButton,
  removeButton,
  section,
  selectField,
  table,
  warnings,
  workButton,
} from "./controls.js";

const ROWS_LISTED = 30;

/** @param {Page.Region} region @returns {import("./shell.js").Screen} */
export function arrestsScreen(region) {
  const chooser = (/** @type {string} */ label) =>
    fileButton(label, ACCEPTED_FILES, (file) => attempt(() => upload({ file, options: {} })));
  const files = draft.setIds.length
    ? [...draft.setIds.map((id) => fileCard(region, id)), chooser(`+ ${t.arrests.addFile}`), labels(region)]
    : empty(t.arrests.emptyTitle, t.arrests.emptyText, chooser(t.arrests.choose));
  const estimateNow = async () => {
    await estimate();
    goTo("risk");
  };
  return {
    title: t.arrests.title,
    lead: t.arrests.lead,
    body: state.upload?.preview ? columnsForm(region, state.upload, state.upload.preview) : files,
    actions:
      hasPayoffs() && !riskIsStale()
        ? nextButton("risk")
        : workButton(`${t.risk.estimate} →`, () => attempt(estimateNow), {
            class: "primary",
            off: !canEstimate(),
          }),
    map: { border: region, offered: ["arrests", "origins", "areas"], usual: ["arrests"] },
  };
}

/** @param {Page.Region} region @param {string} id */
function fileCard(region, id) {
  const set = stored.incidentSet(id);
  if (!set) return loading();
  const { first_date, last_date } = set;
  const columns = Object.entries(set.columns).map(([role, heading]) =>
    h("div", null, h("dt", null, lookUp(t.columns, role)), h("dd", null, columnName(heading))),
  );
  return h(
    "section.card",
    null,
    h(
      "div.card-head",
      null,
      h("h2", null, named(set)),
      removeButton(named(set), () => (draft.setIds = draft.setIds.filter((each) => each !== id))),
    ),
    h("p", null, t.arrests.accepted(count(set.rows_accepted), count(set.rows_read))),
    first_date && last_date && hint(t.between(date(first_date), date(last_date))),
    h("h3", null, t.arrests.columnsUsed),
    h("dl.columns", null, columns),
    set.rows_skipped > 0 && skippedRows(set),
    warnings(set.warnings.map((notice) => noticeText(notice, region))),
    corrector(set),
  );
}

/** @param {Api.IncidentSet} set */
function skippedRows(set) {
  const reasons = set.skip_reasons.map(({ code, reason, count: rows }) => {
    const numbers = set.skipped
      .filter((each) => each.code === code)
      .slice(0, ROWS_LISTED)
      .map((each) => each.row);
    const where =
      numbers.length > 0 && hint(t.arrests.rows(numbers.join(", ") + (rows > numbers.length ? "…" : "")));
    return h("li", null, `${lookUp(t.skips, code) ?? reason} (${count(rows)})`, where);
  });
  return folded(t.arrests.skipped(set.rows_skipped, count(set.rows_skipped)), h("ul", null, reasons));
}

/**
 * After a reload the file must be chosen again.
 * @param {Api.IncidentSet} set
 */
function corrector(set) {
  const known = uploads.get(set.id);
  const correct = (/** @type {File} */ file) =>
    attempt(() => findColumns({ file, options: { ...known?.options }, replaces: set.id }));
  return known
    ? workButton(t.arrests.correct, () => correct(known.file))
    : fileButton(t.arrests.correctAgain, ACCEPTED_FILES, correct);
}

/** @param {Page.Region} region */
function labels(region) {
  /** @type {Map<string, number>} */
  const totals = new Map();
  for (const { crime, incidents } of draft.setIds.flatMap((id) => stored.incidentSet(id)?.counts ?? [])) {
    totals.set(crime, (totals.get(crime) ?? 0) + incidents);
  }
  const choices = [["", t.arrests.leaveOut], ...region.crimes.map((crime) => [crime.id, named(crime)])];
  const rows = [...totals].map(([label, incidents], index) => {
    const crime = crimeOfLabel(region, label)?.id ?? "";
    return [
      h("span.dotted", null, h("i.dot", { style: { background: crimeColour(region.crimes, crime) } }), label),
      count(incidents),
      selectField(
        t.arrests.countsAs(label),
        `label-${index}`,
        crime,
        choices,
        (id) => mapLabel(region, label, id),
        {
          unlabelled: true,
          disabled: isCrimeId(region, label),
        },
      ),
    ];
  });
  const leftOut = [...totals].reduce(
    (sum, [label, incidents]) => sum + (crimeOfLabel(region, label) ? 0 : incidents),
    0,
  );
  return section(
    t.arrests.labels,
    hint(t.arrests.labelsHint),
    table([t.arrests.inFile, t.steps.arrests, t.arrests.crime], rows, "labels"),
    warnings(leftOut ? [t.arrests.leftOut(count(leftOut))] : []),
  );
}
