/** Step 2: arrest files, how each was read, and what its crime labels mean. */

import { findColumns, upload, uploads } from "../actions/arrests.js";
import { estimate, wholeRegion } from "../actions/planning.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { count, date, named } from "../format.js";
import { crimeColour } from "../map/colours.js";
import { canEstimate, hasPayoffs, riskIsStale } from "../model/payoffs.js";
import { DEFAULTS, setup } from "../model/setup.js";
import { lookUp, noticeText } from "../problems.js";
import { workspace, goTo, state } from "../state.js";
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
  note,
  numberField,
  removeButton,
  section,
  table,
  warnings,
  workButton,
} from "./controls.js";
import { labelsSection } from "./labels.js";
import { patrolLogsCard } from "./patrol-logs.js";
import { proposalWarnings } from "./region.js";

const ROWS_LISTED = 30;

/** @param {Page.Region} region @returns {import("./shell.js").Screen} */
export function arrestsScreen(region) {
  const chooser = (/** @type {string} */ label) =>
    fileButton(label, ACCEPTED_FILES, (file) => attempt(() => upload({ file, options: {} })));
  const files = workspace.setIds.length
    ? [
        ...workspace.setIds.map((id) => fileCard(region, id)),
        chooser(`+ ${t.arrests.addFile}`),
        labelsSection(region),
        stakes(region),
        canEstimate() && isPlannable(region) && patrolLogsCard(workspace.parameters, region, wholeRegion),
      ]
    : [empty(t.arrests.emptyTitle, t.arrests.emptyText, chooser(t.arrests.choose))];
  const lost = setup().lostSets;
  const notes = [
    Boolean(lost) && !riskIsStale() && note("warning", t.labels.lostSets(lost ?? 0)),
    !isPlannable(region) && note("warning", t.labels.regionFirst),
  ];
  const estimateNow = async () => {
    await estimate();
    goTo("risk");
  };
  return {
    title: t.arrests.title,
    lead: t.arrests.lead,
    body: state.upload?.preview
      ? columnsForm(region, state.upload, state.upload.preview)
      : [...notes, ...files],
    actions:
      hasPayoffs() && !riskIsStale()
        ? nextButton("risk")
        : workButton(`${t.risk.estimate} →`, () => attempt(estimateNow), {
            class: "primary",
            off: !canEstimate() || !isPlannable(region),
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
      removeButton(named(set), () => (workspace.setIds = workspace.setIds.filter((each) => each !== id))),
    ),
    h("p", null, t.arrests.accepted(count(set.rows_accepted), count(set.rows_read))),
    first_date && last_date && hint(t.between(date(first_date), date(last_date))),
    overlapNotes(set, workspace.setIds),
    h("h3", null, t.arrests.columnsUsed),
    h("dl.columns", null, columns),
    set.rows_skipped > 0 && skippedRows(set),
    warnings(set.warnings.map((notice) => noticeText(notice, region))),
    corrector(set),
  );
}

/** @param {Api.IncidentSet} set @param {string[]} inUse */
export const overlapNotes = ({ overlaps = [] }, inUse) =>
  overlaps
    .filter((other) => inUse.includes(other.incident_set_id))
    .map(({ incident_set_id: id, name, incidents }) =>
      note("info", t.arrests.alsoIn(count(incidents), name || id)),
    );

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
const isPlannable = (region) => region.targets.length > 0 && region.pairings.length > 0;

/**
 * The defaults are stated where the crimes are proposed, and can be changed there.
 * @param {Page.Region} region
 */
function stakes(region) {
  const fields = /** @type {const} */ ([
    ["gain", t.region.gain],
    ["capture_cost", t.region.captureCost],
  ]);
  const rows = region.crimes.map((crime, index) => [
    h(
      "span.dotted",
      null,
      h("i.dot", { style: { background: crimeColour(region.crimes, crime.id) } }),
      named(crime),
    ),
    ...fields.map(([stake, label]) =>
      numberField(
        `${label}: ${named(crime)}`,
        `/crimes/${index}/${stake}`,
        crime[stake],
        (value) => (crime[stake] = value),
        {
          unlabelled: true,
        },
      ),
    ),
  ]);
  return (
    rows.length > 0 &&
    section(
      t.labels.stakes,
      hint(t.labels.stakesHint(String(DEFAULTS.gain), String(DEFAULTS.capture_cost))),
      table([t.columns.crime, ...fields.map(([, label]) => label)], rows, "payoffs"),
      proposalWarnings(region, "/crimes"),
    )
  );
}
