/** What has been said of a shift: reports that differ, and every earlier one. */

import { pathOf } from "../actions/orders.js";
import { h } from "../dom.js";
import { amount, count, list, moment, nameOf } from "../format.js";
import { live } from "../live.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { button, hint, loading, note } from "./controls.js";

/** @type {string | undefined} the shift whose history is open */
let opened;

/** @param {Api.Report} [report] */
export const newestVersion = (report) => (report?.differing?.at(-1) ?? report)?.version ?? 0;

/** @param {Api.ReportRequest} report @param {Api.ReportForm} [choices] */
export function reportText({ outcome, target, reason, hours, findings }, choices) {
  const seen = findings?.filter((each) => each.count);
  return [
    target ? t.reports.wentTo(nameOf(choices?.targets ?? [], target)) : t.reports.outcomes[outcome],
    reason && t.reports.reasons[reason],
    hours !== undefined && outcome !== "missed" && t.reports.hoursOnPost(amount(hours)),
    outcome !== "missed" &&
      seen &&
      (list(seen.map((each) => `${nameOf(choices?.crimes ?? [], each.crime)}: ${count(each.count)}`)) ||
        t.reports.sawNothing),
  ]
    .filter(Boolean)
    .join(" · ");
}

/**
 * @param {Api.ReportVersion[]} reports
 * @param {Api.ReportForm | undefined} choices
 * @param {(report: Api.ReportVersion) => import("../dom.js").Content} [more]
 */
function signed(reports, choices, more) {
  const items = reports.map((report) =>
    h(
      "li",
      null,
      h("b", null, reportText(report, choices)),
      h("small", null, [report.reported_by, moment(report.reported_at)].filter(Boolean).join(" · ")),
      more?.(report),
    ),
  );
  return h("ul.versions", null, items);
}

/**
 * @param {Api.Report} report
 * @param {Api.ReportForm | undefined} choices
 * @param {(report: Api.ReportRequest) => unknown} [send] unless he only reads
 */
export function differences(report, choices, send) {
  const confirm = (/** @type {Api.ReportVersion} */ { outcome, target, reason, hours, findings }) =>
    send &&
    button(t.reports.isRight, () =>
      send({ outcome, target, reason, hours, findings, seen_version: newestVersion(report) }),
    );
  return (
    report.differing &&
    note(
      "warning",
      signed([report, ...report.differing], choices, confirm),
      send && hint(t.reports.differHint),
    )
  );
}

/** @param {{id: string}} sector @param {Api.Report} report @param {Api.ReportForm} [choices] */
export function history(sector, report, choices) {
  const { shift_id } = report;
  if (newestVersion(report) < 2) return false;
  const isOpen = opened === shift_id;
  // The fragment is not sent. It makes a new version be fetched.
  const path = `${pathOf(sector)}/shifts/${shift_id}/reports#${newestVersion(report)}`;
  const versions = isOpen && live(path, { fixed: true })?.items;
  const toggle = () => (opened = isOpen ? undefined : shift_id);
  return h(
    "div.history",
    null,
    button(t.reports.history, toggle, { class: "link", "aria-expanded": isOpen }),
    isOpen &&
      (versions ? signed(versions, choices) : state.cutOff ? hint(t.problems.unreachable) : loading()),
  );
}
