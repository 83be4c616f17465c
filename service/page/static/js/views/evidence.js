/** What an estimate rests on: which arrests belong, what was learned from them, and what reports changed. */

import { h } from "../dom.js";
import { amount, count, list, nameOf, percent } from "../format.js";
import { scoreOf } from "../model/trust.js";
import { t } from "../texts/index.js";
import { bar, hint, note, section, table } from "./controls.js";
import { shortList } from "./short-list.js";
import { estimateWith } from "./trust.js";

const NOTICEABLE = 0.005; // of the flow
const NAMES_LISTED = 8;

/** @param {Api.Estimate} estimate */
export function nearness({ nearness: near, incidents_used: used, warnings }) {
  if (!near) return undefined;
  const text = t.evidence.near(
    count(near.near_region),
    count(near.incidents),
    count(near.near_km),
    count(near.near_posts),
  );
  const keep =
    used > near.near_region &&
    near.near_region > 0 &&
    estimateWith(t.evidence.keepNear(count(near.near_km)), { max_distance_km: near.near_km });
  return warnings.some(({ code }) => code === "distant_incidents")
    ? note("warning", h("p", null, text, " ", keep ? t.evidence.distant : t.evidence.noneNear), keep)
    : [hint(text), keep];
}

/** @param {Api.Estimate} estimate */
export function sources({ learning, game, parameters }) {
  if (!learning) return undefined;
  const crime = (/** @type {string} */ id) => nameOf(game.attackers, id);
  return section(
    t.evidence.sources,
    hint(t.evidence.sourcesHint),
    table(
      [t.evidence.crime, t.evidence.arrestsNear, t.evidence.routes, t.evidence.even],
      learning.map((each) => [
        crime(each.crime),
        ...[each.incident_weight, each.flow_weight, each.even_weight].map(percent),
      ]),
    ),
    !parameters.half_life_days &&
      learning.map(
        ({ crime: id, half_life_days: days }) => days && hint(t.evidence.arrestsAge(crime(id), count(days))),
      ),
  );
}

/** @param {Api.Estimate} estimate */
export function weekdays({ day_weights: weights, game, parameters }) {
  if (!weights || !game.days)
    return parameters.weekdays_by_evidence && game.days && hint(t.evidence.weekdaysAlike);
  const rows = game.days.map((day) => {
    const weight = game.attackers.reduce((sum, { id, probability }) => {
      const own = weights.find((each) => each.crime === id && each.day === day);
      return sum + probability * (own?.weight ?? 1);
    }, 0);
    return { day, weight };
  });
  const most = Math.max(...rows.map(({ weight }) => weight));
  return section(
    t.evidence.weekdays,
    hint(t.evidence.weekdaysHint),
    h(
      "ul.shares.weekdays",
      null,
      rows.map(({ day, weight }) =>
        h("li", null, h("span", null, t.days[day]), bar(weight / most), h("b", null, percent(weight))),
      ),
    ),
  );
}

/** @param {Api.Estimate} estimate */
export function reportsChanged(estimate) {
  const { reports, game, parameters } = estimate;
  if (!reports) return undefined;
  const crime = (/** @type {string} */ id) => nameOf(game.attackers, id);
  const findings = reports.crimes.reduce((sum, each) => sum + each.findings, 0);
  const unwatched = reports.posts.filter((post) => !post.nights);
  const names = unwatched.slice(0, NAMES_LISTED).map((post) => nameOf(game.targets, post.target));
  const [changes, more] = shortList("changed by reports", changesOf(estimate, reports), 6);
  return section(
    t.evidence.reports,
    h("p", null, t.evidence.reportsUsed(count(reports.shifts), amount(reports.nights), count(findings))),
    reports.logged_shifts && hint(t.evidence.logged(count(reports.logged_shifts))),
    reports.incidents_also_reported > 0 &&
      hint(t.evidence.countedOnce(count(reports.incidents_also_reported))),
    h(
      "ul.plain",
      null,
      reports.crimes.map(({ crime: id, share_moved: moved, half_life_days: days, least_shyness }) =>
        h(
          "li",
          null,
          t.evidence.moved(crime(id), percent(moved)),
          [
            gain(estimate, id),
            least_shyness && t.evidence.shy(percent(1 - Math.exp(-least_shyness / 5))),
            !parameters.half_life_days && days && t.evidence.reportsAge(count(days)),
          ]
            .filter(Boolean)
            .map((sentence) => ` ${sentence}`),
        ),
      ),
    ),
    changes.length > 0 &&
      table(
        [t.evidence.post, t.evidence.nights, t.evidence.seen, t.evidence.share],
        changes.map(({ target, nights, findings, before, after }) => [
          nameOf(game.targets, target),
          amount(nights),
          count(findings),
          `${percent(before)} → ${percent(after)}`,
        ]),
        "changes",
      ),
    more,
    unwatched.length > 0 &&
      note(
        "warning",
        t.evidence.unwatched(list(names)),
        unwatched.length > names.length && ` ${t.andMore(count(unwatched.length - names.length))}`,
        ` ${t.evidence.watchAll}`,
      ),
  );
}

/** @param {Api.Estimate} estimate @param {string} crime */
function gain({ backtest }, crime) {
  const test = backtest?.find((each) => each.crime === crime && each.basis === "later_reports");
  const [after, before] = test ? [scoreOf(test, "learned"), scoreOf(test, "without_reports")] : [];
  return after && before
    ? t.evidence.gain(percent(after.top_share), percent(before.top_share))
    : t.evidence.tooFewReports;
}

/**
 * Each post's share of the crossings of all crimes, the greatest change first.
 * @param {Api.Estimate} estimate
 * @param {Api.ReportsUsed} reports
 */
function changesOf({ flows }, reports) {
  const total = flows.reduce((sum, each) => sum + each.flow, 0);
  const posts = new Map(reports.posts.map((post) => [post.target, { ...post, before: 0, after: 0 }]));
  for (const { target, flow, without_reports: before = flow } of flows) {
    const post = posts.get(target);
    if (post) Object.assign(post, { before: post.before + before / total, after: post.after + flow / total });
  }
  const change = (/** @type {{before: number, after: number}} */ post) => Math.abs(post.after - post.before);
  const least = Math.min(NOTICEABLE, 0.1 / posts.size);
  return [...posts.values()].filter((post) => change(post) >= least).sort((a, b) => change(b) - change(a));
}

/** One post's share of each crime's crossings, with its interval. @param {Api.Estimate} estimate @param {string} post */
export function postFlows({ flows, game }, post) {
  const rows = flows.flatMap(({ crime, target, flow, low, high }) => {
    if (target !== post || low === undefined || high === undefined) return [];
    const total = flows.reduce((sum, each) => sum + (each.crime === crime ? each.flow : 0), 0);
    const range = t.evidence.range(percent(low / total), percent(high / total));
    return [[nameOf(game.attackers, crime), percent(flow / total), range]];
  });
  return (
    rows.length > 0 &&
    section(
      t.evidence.crossings,
      table([t.evidence.crime, t.evidence.share, t.evidence.likely], rows, "intervals"),
      hint(t.evidence.likelyHint),
    )
  );
}
