/** The review's account of the orders: ordered against done, and what the plan was worth so. */

import { h } from "../dom.js";
import { amount, count, nameOf, named, percent } from "../format.js";
import { largest } from "../map/colours.js";
import { t } from "../texts/index.js";
import { bar, hint, note, scroller, section, table } from "./controls.js";
import { stack, weeksPlot } from "./review-plots.js";
import { briefList } from "./short-list.js";
import { scaleOf } from "./worth.js";

const REASONS_NAMED = 2;

/** @param {Api.ReasonCount[]} reasons @returns {[string, number][]} missed and moved together */
function byReason(reasons) {
  /** @type {Map<string, number>} */
  const totals = new Map();
  for (const { reason, shifts } of reasons) {
    const name = reason ? t.reports.reasons[reason] : t.review.noReason;
    totals.set(name, (totals.get(name) ?? 0) + shifts);
  }
  return [...totals].sort((a, b) => b[1] - a[1]);
}

/** @param {[string, number, boolean?][]} rows a name, an amount, and whether it is the one that matters */
function bars(rows, format = count) {
  const most = largest(rows.map(([, value]) => Math.abs(value))) || 1;
  return h(
    "ul.shares.worth",
    null,
    rows.map(([name, value, own]) =>
      h(
        "li",
        { class: own && "own" },
        h("span", null, name),
        bar(Math.abs(value) / most),
        h("b", null, format(value)),
      ),
    ),
  );
}

/** @param {Api.Review} review */
export function shiftsSection(review) {
  const { shifts } = review;
  const others = /** @type {const} */ (["shortened", "cancelled", "upcoming"])
    .filter((kind) => shifts[kind])
    .map((kind) => t.review.others[kind](count(shifts[kind])));
  return section(
    t.review.shifts,
    hint(
      [
        t.review.tally(
          ...[shifts.ordered, shifts.done, shifts.moved, shifts.missed, shifts.unreported].map(count),
        ),
        ...others,
      ].join(" "),
    ),
    h(
      "div.halves",
      null,
      review.weeks.length > 0 && weeksPlot(review.weeks),
      review.reasons.length > 0 &&
        h("div", null, h("h3", null, t.review.reasons), bars(byReason(review.reasons))),
    ),
    review.predictability && predictability(review, review.predictability),
    tallyTable(t.region.precinct, review.precincts),
    tallyTable(t.post, review.targets),
  );
}

/** @param {Api.Review} review @param {Api.Predictability} found */
function predictability(review, { predictable, patterns, share_away_elsewhere }) {
  if (!predictable) return note("info", share_away_elsewhere ? t.review.noPattern : t.review.noneMissed);
  const subject = (/** @type {Api.MissPattern} */ { target, precinct, day }) =>
    [
      target && nameOf(review.targets, target),
      precinct && `${t.region.precinct} ${nameOf(review.precincts, precinct)}`,
      day && t.days[day],
    ]
      .filter(Boolean)
      .join(", ");
  return note(
    "warning",
    h("strong", null, t.review.predictable),
    h(
      "ul.plain",
      null,
      patterns.map((each) =>
        h(
          "li",
          null,
          t.review.pattern(
            subject(each),
            count(each.away),
            count(each.reported),
            percent(each.away / each.reported),
          ),
        ),
      ),
    ),
    h("p", null, t.review.elsewhere(percent(share_away_elsewhere))),
  );
}

/**
 * Those with the most shifts not done come first.
 * @param {string} kind
 * @param {Api.ReviewedPrecinct[]} places
 */
function tallyTable(kind, places) {
  const short = (/** @type {Api.ReviewedPrecinct} */ { shifts }) => shifts.ordered - shifts.done;
  const ranked = places.filter((place) => place.shifts.ordered).sort((a, b) => short(b) - short(a));
  const [shown, more] = briefList(`review ${kind}`, ranked, 10);
  const { done, moved, missed, unreported } = t.review.outcomes;
  const rows = shown.map(({ shifts, reasons, ...place }) => [
    named(place),
    stack(shifts),
    ...[shifts.ordered, shifts.done, shifts.moved, shifts.missed, shifts.unreported].map(count),
    byReason(reasons)
      .slice(0, REASONS_NAMED)
      .map(([name, many]) => `${name} (${count(many)})`)
      .join(", "),
  ]);
  const drawn = h("span.unseen", null, t.review.shifts);
  const headings = [kind, drawn, t.review.ordered, done, moved, missed, unreported, t.review.mainReasons];
  return rows.length > 0 && h("div.part", null, scroller(kind, table(headings, rows, "tallies")), more);
}

/** @param {Api.Review} review */
export function worthSection({ worth, predictability, shifts }) {
  if (!worth) return undefined;
  const { values } = t.review;
  const differs = amount(worth.ordered) !== amount(worth.planned);
  const kinds = /** @type {(keyof values)[]} */ (
    [
      "planned",
      differs && "ordered",
      predictability?.predictable && "if_misses_were_scattered",
      "carried_out",
      shifts.unreported && "if_unreported_were_missed",
      "no_patrols",
    ].filter(Boolean)
  );
  const { losses, written } = scaleOf(
    kinds.map((kind) => worth[kind]),
    worth.no_patrols,
  );
  const spread = Math.max(...worth.plans.map((plan) => plan.shift_spread ?? 0));
  return h(
    "section.part",
    null,
    h("h2", null, t.review.worth),
    hint(losses ? t.review.lossHint : t.review.valueHint),
    bars(
      kinds.map((kind) => [values[kind], worth[kind], kind === "carried_out"]),
      written,
    ),
    spread > 0 && hint(t.schedule.varies(spread)),
  );
}
