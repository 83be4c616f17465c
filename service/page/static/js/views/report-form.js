/** Says what became of a shift: a tap on the outcome, and one to send it. */

import { pathOf } from "../actions/orders.js";
import { dropReport, sendReport, survivesReload, waitingReports } from "../actions/outbox.js";
import { h } from "../dom.js";
import { amount, byName, nameOf, named, nightText } from "../format.js";
import { live } from "../live.js";
import { lengthInHours } from "../model/nights.js";
import { problemText } from "../problems.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import {
  button,
  chip,
  chipGroup,
  hint,
  loading,
  note,
  numberField,
  optional,
  plainly,
  selectField,
} from "./controls.js";
import { differences, history, newestVersion, reportText } from "./report-history.js";

const CHOICES = /** @type {const} */ (["nothing", "something", "moved", "missed"]);

/**
 * @typedef {object} Answer
 * @property {string} shiftId
 * @property {(typeof CHOICES)[number]} [choice]
 * @property {string} [target]
 * @property {Api.Report["reason"]} [reason]
 * @property {number} [hours]
 * @property {number} seen the newest version that was on screen as he began
 * @property {Map<string, number>} counts by crime
 */

/** @type {Answer | undefined} */
let answer;

/** @param {{id: string, revision: number}} sector @returns {Api.ReportForm | undefined} */
export const reportChoices = (sector) =>
  live(`${pathOf(sector)}/report-form#${sector.revision}`, {
    fixed: true,
    kept: state.access?.sector_id && "report-form",
  });

/** @param {Api.OrderedShift} shift */
const waitingFor = (shift) => waitingReports().find(({ shiftId }) => shiftId === shift.id);

/** @param {Api.OrderedShift} shift */
const isAnswering = (shift) => answer?.shiftId === shift.id;

/** Reports that the service does not have yet. @param {Api.ReportForm} [choices] */
export function outboxNote(choices) {
  const waiting = waitingReports().filter(({ tried }) => tried);
  const items = waiting.map(({ key, label, report, refusal }) =>
    h(
      "li",
      null,
      h("b", null, label),
      h("small", null, reportText(report, choices)),
      refusal && [
        h("p.fault", null, t.reports.refused, " ", refusal.errors?.[0]?.detail ?? problemText(refusal)),
        button(t.reports.discard, () => dropReport(key), { class: "link" }),
      ],
    ),
  );
  const unsent = waiting.filter(({ refusal }) => !refusal).length;
  const advice = survivesReload() ? t.reports.waitingHint : t.reports.keepOpen;
  return h(
    "div.outbox",
    { role: "status" },
    items.length > 0 &&
      note(
        "warning",
        unsent > 0 && [h("strong", null, t.reports.waiting(unsent)), hint(advice)],
        h("ul", null, items),
      ),
  );
}

/**
 * The report, or the way to give one.
 * @param {{id: string, revision: number}} sector
 * @param {Api.OrderedShift} shift
 * @param {Page.Places} places
 * @param {boolean} asks whether an unreported shift shows its outcomes at once
 */
export function reportPanel(sector, shift, places, asks) {
  const choices = reportChoices(sector);
  const waiting = waitingFor(shift);
  const report = waiting?.report ?? shift.report;
  const begin = (/** @type {Answer["choice"]} */ choice) => {
    const counts = new Map(report?.findings?.map(({ crime, count }) => [crime, count]));
    answer = {
      shiftId: shift.id,
      choice,
      counts,
      seen:
        answer && isAnswering(shift)
          ? answer.seen
          : (waiting?.report.seen_version ?? newestVersion(shift.report)),
      target: report?.target,
      reason: report?.reason,
      hours: report?.hours,
    };
    state.focus = `report-${shift.id}`;
  };
  const label = `${nameOf(places.targets, shift.target)}, ${nightText(shift.date)}`;
  if (answer && isAnswering(shift) && answer.choice) {
    return choices ? details(answer, answer.choice, shift, choices, sector.id, label) : loading();
  }
  if (isAnswering(shift) || (asks && !report)) {
    return h(
      "div.outcomes",
      { id: `report-${shift.id}`, tabindex: -1 },
      CHOICES.map((choice) =>
        button(t.reports.choices[choice], () => begin(choice), { class: choice === "nothing" && "primary" }),
      ),
      isAnswering(shift) && button(t.cancel, () => (answer = undefined), { class: "quiet" }),
    );
  }
  const reports = state.access?.role !== "commander";
  const differ = !waiting && shift.report?.differing;
  const status = waiting
    ? h("span.tag.warning", null, waiting.refusal ? t.reports.notStored : t.reports.notSent)
    : h(
        "span.tag",
        { class: report && !differ ? "good" : "warning" },
        differ ? t.reports.differ : report ? t.reports.sent : t.reports.unreported,
      );
  const send = (/** @type {Api.ReportRequest} */ chosen) =>
    sendReport({ sectorId: sector.id, shiftId: shift.id, label, report: chosen });
  return h(
    "div.report",
    { id: `report-${shift.id}`, tabindex: -1 },
    h("p", null, status, report && !differ && reportText(report, choices)),
    reports && button(report ? t.reports.correct : t.reports.report, () => begin(undefined)),
    differ && shift.report && differences(shift.report, choices, reports ? send : undefined),
    shift.report && history(sector, shift.report, choices),
  );
}

/** @param {Answer} given @param {Page.Named} crime */
function counter({ counts }, crime) {
  const many = counts.get(crime.id) ?? 0;
  const set = (/** @type {number} */ to) => counts.set(crime.id, Math.max(0, Math.floor(to || 0)));
  const name = named(crime);
  return h(
    "div.counter",
    null,
    numberField(name, `count-${crime.id}`, many, set, {
      min: 0,
      step: 1,
      inputmode: "numeric",
      apply: plainly,
    }),
    button("−", () => set(many - 1), { "aria-label": t.reports.fewer(name), off: !many }),
    button("+", () => set(many + 1), { "aria-label": t.reports.more(name) }),
  );
}

/**
 * @param {Answer} given
 * @param {NonNullable<Answer["choice"]>} choice
 * @param {Api.OrderedShift} shift
 * @param {Api.ReportForm} choices
 * @param {string} sectorId
 * @param {string} label
 */
function details(given, choice, shift, { crimes, targets, reasons }, sectorId, label) {
  const [moved, missed] = [choice === "moved", choice === "missed"];
  const counted = choice === "something" || moved;
  const findings = [...given.counts].flatMap(([crime, count]) => (counted && count ? { crime, count } : []));
  const whole = lengthInHours(shift);
  const { hours } = given;
  const badHours = !missed && hours !== undefined && !(hours > 0 && hours <= whole);
  /** @type {Api.ReportRequest} */
  const report = {
    outcome: moved ? "moved" : missed ? "missed" : "done",
    seen_version: given.seen,
    ...(moved && { target: given.target }),
    ...((moved || missed) && { reason: given.reason }),
    ...(!missed && { findings, hours: hours === whole ? undefined : hours }),
  };
  const ready = !badHours && (moved ? given.target : choice !== "something" || findings.length);
  const send = () => {
    answer = undefined;
    sendReport({ sectorId, shiftId: shift.id, label, report });
  };
  const others = targets.filter(({ id }) => id !== shift.target);
  const nearFirst = [true, false].flatMap((near) =>
    byName(others.filter(({ precinct }) => shift.precincts.includes(precinct) === near)),
  );
  return h(
    "div.answer",
    { id: `report-${shift.id}`, tabindex: -1 },
    h("h3", null, t.reports.choices[choice]),
    moved &&
      selectField(
        t.reports.where,
        "went-to",
        given.target ?? "",
        [["", t.amend.choose], ...nearFirst],
        (id) => (given.target = id),
        { apply: plainly },
      ),
    (moved || missed) &&
      chipGroup(
        t.reports.why,
        reasons.map((reason) =>
          chip(t.reports.reasons[reason], given.reason === reason, () => (given.reason = reason)),
        ),
      ),
    counted &&
      h(
        "fieldset",
        null,
        h("legend", null, t.reports.seen),
        crimes.map((crime) => counter(given, crime)),
      ),
    !missed &&
      h(
        "div.counter",
        null,
        numberField(
          t.reports.hours,
          "hours-on-post",
          hours ?? whole,
          (typed) => (given.hours = optional(typed)),
          {
            min: 0,
            max: whole,
            inputmode: "decimal",
            apply: plainly,
          },
        ),
      ),
    badHours && h("p.fault", null, t.faults.above("0", amount(whole))),
    h(
      "div.actions",
      null,
      button(t.cancel, () => (answer = undefined)),
      button(t.reports.send, send, { class: "primary", off: !ready }),
    ),
  );
}
