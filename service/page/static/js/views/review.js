/** A sector's review: its dates, and the sheet that a commander reads and prints. */

import { startReview, withinAYear } from "../actions/review.js";
import { isPlanner } from "../actions/session.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { count, date, moment, named, percent } from "../format.js";
import { addDays } from "../model/nights.js";
import { toggled } from "../model/rules.js";
import { workspace } from "../state.js";
import { listed, stored } from "../stored.js";
import { t } from "../texts/index.js";
import {
  button,
  chip,
  chipGroup,
  empty,
  folded,
  hint,
  loading,
  plainly,
  textField,
  workButton,
} from "./controls.js";
import { nextMonthButton } from "./next-month.js";
import { comparisonSection, crossingsSection, findingsSection, roughly, span } from "./review-findings.js";
import { shiftsSection, worthSection } from "./review-shifts.js";

const WEEKS_OFFERED = [4, 13, 26, 52];
const USUAL_WEEKS = 26;

/** @typedef {import("../actions/review.js").ReviewChoices} Choices */
/** @type {Map<string, Choices>} by sector */
const chosen = new Map();

/**
 * The last weeks that had orders, up to tonight.
 * @param {Api.Sector} sector
 * @param {number} weeks
 */
function lastWeeks({ today, first_date = today, last_date = today }, weeks) {
  const last = last_date < today ? last_date : today;
  const first = addDays(last, 1 - 7 * weeks);
  return { first_date: first < first_date && first_date <= last ? first_date : first, last_date: last };
}

/** @param {Choices} choices */
const inOrder = ({ first_date, last_date }) => Date.parse(first_date) <= Date.parse(last_date);

/** @param {Api.Sector} sector @returns {import("./shell.js").Screen} */
export function reviewScreen(sector) {
  const head = { title: t.review.title };
  if (!sector.first_date || sector.first_date > sector.today)
    return { ...head, body: empty(t.review.emptyTitle, t.review.emptyText) };
  const choices = chosen.get(sector.id) ?? {
    ...lastWeeks(sector, USUAL_WEEKS),
    setIds: [],
    yearBefore: false,
  };
  chosen.set(sector.id, choices);
  const start = () => attempt(() => startReview(sector, choices));
  const found = stored.review();
  // Reports keep coming, so each arrival at this screen makes a fresh review.
  const arrived = !document.getElementById(`review-of-${sector.id}`);
  if (arrived && inOrder(choices) && !workspace.jobs.review) queueMicrotask(start);
  const review = found?.sector_id === sector.id ? found : undefined;
  return {
    ...head,
    actions: nextMonthButton(sector),
    body: [
      options(sector, choices, start, Boolean(review)),
      review ? sheet(sector, review) : workspace.jobs.review && loading(),
    ],
  };
}

/**
 * @param {Api.Sector} sector
 * @param {Choices} choices
 * @param {() => unknown} start
 * @param {boolean} printable
 */
function options(sector, choices, start, printable) {
  const day = (/** @type {"first_date" | "last_date"} */ name) =>
    textField(t.review.dates[name], `/${name}`, choices[name], (value) => (choices[name] = value), {
      type: "date",
      apply: plainly,
    });
  const lastOnes = (/** @type {number} */ weeks) =>
    workButton(
      t.review.lastWeeks(count(weeks)),
      () => {
        Object.assign(choices, lastWeeks(sector, weeks));
        start();
      },
      { class: "chip", off: Boolean(workspace.jobs.review) },
    );
  return h(
    "section.card.draw.review-options",
    { id: `review-of-${sector.id}` },
    h(
      "div.fields",
      null,
      day("first_date"),
      day("last_date"),
      h("div.chips", null, WEEKS_OFFERED.map(lastOnes)),
    ),
    isPlanner() && arrestOptions(choices),
    h(
      "div.actions",
      null,
      workButton(t.review.run, start, { off: !inOrder(choices) || Boolean(workspace.jobs.review) }),
      printable && button(t.schedule.print, () => print()),
      !inOrder(choices) && h("p.fault", { role: "alert" }, t.review.badDates),
    ),
  );
}

/** @param {Choices} choices */
function arrestOptions(choices) {
  const sets =
    listed("/v1/incident-sets?limit=50")?.items.filter((set) => set.job_status === "succeeded") ?? [];
  const against = (/** @type {string} */ label, /** @type {boolean} */ yearBefore) =>
    chip(label, choices.yearBefore === yearBefore, () => (choices.yearBefore = yearBefore));
  return folded(
    t.review.compare,
    sets.length
      ? chipGroup(
          t.review.files,
          sets.map((set) =>
            chip(
              [set.name, moment(set.created_at)].filter(Boolean).join(" · "),
              choices.setIds.includes(set.id),
              () => {
                choices.setIds = toggled(choices.setIds, set.id);
              },
            ),
          ),
        )
      : hint(t.review.noFiles),
    choices.setIds.length > 0 &&
      withinAYear(choices) &&
      chipGroup(t.review.against, [against(t.review.justBefore, false), against(t.review.yearBefore, true)]),
  );
}

/** @param {Api.Sector} sector @param {Api.Review} review */
function sheet(sector, review) {
  const dates = [review.first_date, review.last_date].map((day) => date(day, { dateStyle: "long" }));
  /** @type {Record<string, ((many: string) => string) | undefined>} */
  const worded = t.review.cautions;
  // The other warnings have their place in a section.
  const cautions = review.warnings.flatMap(
    ({ code, count: many = 0 }) =>
      worded[code]?.(
        code === "never_drawn" ? percent(many / (review.nights * review.targets.length)) : count(many),
      ) ?? [],
  );
  return h(
    "article.paper.review",
    null,
    h(
      "div.paper-head",
      null,
      h("h2", null, t.review.sheet(named(sector))),
      h("p", null, t.between(...dates)),
      hint(t.review.asOf(moment(review.as_of), count(review.revision))),
    ),
    review.nights > 0 && headlines(review),
    cautions.length > 0 &&
      h(
        "ul.cautions",
        null,
        cautions.map((text) => h("li", null, text)),
      ),
    review.nights > 0 && [
      shiftsSection(review),
      findingsSection(review),
      crossingsSection(review),
      worthSection(review),
      comparisonSection(review),
    ],
    h("p.confidential", null, t.schedule.confidential),
  );
}

/** @param {Api.Review} review */
function headlines({ shifts, all_crossings: all, worth }) {
  const reported = shifts.ordered - shifts.unreported;
  /** @param {string} figure @param {string} text @param {string | false} [detail] */
  const tile = (figure, text, detail) =>
    h("li", null, h("strong", null, figure), text, h("small", null, detail));
  return h(
    "ul.tiles",
    null,
    reported > 0 &&
      tile(
        percent(shifts.done / reported),
        t.review.tiles.done,
        t.review.outOf(count(shifts.done), count(reported)),
      ),
    all && tile(roughly(all.value), t.review.tiles.crossings, t.review.likely(span(all, roughly))),
    all?.share_met &&
      tile(percent(all.share_met.value), t.review.tiles.met, t.review.likely(span(all.share_met, percent))),
    worth?.share_kept !== undefined && tile(percent(worth.share_kept), t.review.tiles.kept),
  );
}
