/** Who staffs each post, and which precincts may go out together. */

import { answerQuestion, limitTravel, proposePrecincts } from "../actions/proposing.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { count, list, nameOf, pairName } from "../format.js";
import { togglePairing } from "../model/region.js";
import { pairKey } from "../model/rules.js";
import { setup } from "../model/setup.js";
import { limitOf, travelOf } from "../model/travel.js";
import { t } from "../texts/index.js";
import {
  WHOLE,
  checkField,
  faultNote,
  folded,
  hint,
  numberField,
  optional,
  plainly,
  section,
  selectField,
  warnings,
  workButton,
} from "./controls.js";
import { setupNotice } from "./layers.js";
import { questionsNote } from "./matches.js";
import { shortList } from "./short-list.js";

/** @typedef {import("../model/setup.js").Assignment} Assignment */

const POSTS_LISTED = 20;

/** @param {Page.Region} region */
export function assignment(region) {
  const kept = setup();
  const ways = kept.assigned.map(({ by, count: many }) => t.setup.assigned[by](count(many)));
  const grouped = kept.by === "nearness" || kept.assigned.every(({ by }) => by === "nearness");
  const choose = (/** @type {string} */ by) => (kept.by = /** @type {Assignment} */ (by));
  const form = [
    selectField(t.setup.assignBy, "/precinct_by", kept.by ?? "column", Object.entries(t.setup.ways), choose, {
      apply: plainly,
      hint: t.setup.assignHint,
    }),
    grouped &&
      numberField(t.setup.groups, "/precinct_count", kept.groups, (many) => (kept.groups = optional(many)), {
        ...WHOLE,
        min: 2,
        apply: plainly,
        hint: t.setup.groupsHint,
      }),
    workButton(t.setup.propose, () => attempt(() => proposePrecincts(region))),
  ];
  if (!region.targets.length) return [];
  return [
    ways.length > 0 && hint(t.setup.postsAssigned(list(ways))),
    region.pairings.length ? folded(t.setup.reassign, form) : h("div.proposing", null, form),
  ];
}

/** @param {Page.Region} region */
export const stationQuestions = (region) =>
  questionsNote(setup().questions, (answer) => answerQuestion(region, answer));

/** @param {Page.Region} region */
export const travelWarnings = (region) =>
  warnings(travelOf(region)?.warnings.map((notice) => setupNotice(notice, region)) ?? []);

/** @param {{km?: number, by_road: boolean}} trip */
const distance = ({ km, by_road }) =>
  km !== undefined && (by_road ? t.travel.byRoad : t.travel.straight)(count(Math.round(km)));

/**
 * A pair that is struck out is no longer measured, and keeps its place in the list.
 * @type {Map<string, Api.PairTravel>}
 */
const measured = new Map();

/** @param {Page.Region} region */
export function pairingsSection(region) {
  const { struck, tooFar = [], questions } = setup();
  if (questions?.length) return section(t.setup.pairings, hint(t.travel.answerFirst));
  const travel = travelOf(region);
  for (const pair of travel?.pairs ?? []) measured.set(pairKey(pair.precincts), pair);
  const ids = new Set(region.precincts.map(({ id }) => id));
  const used = new Set(region.pairings);
  // The longest come first, being the likeliest to be struck out.
  const all = [...region.pairings, ...struck, ...tooFar]
    .filter(({ precincts }) => precincts.every((id) => ids.has(id)))
    .map((pairing) => ({ pairing, key: pairKey(pairing.precincts) }))
    .map((each) => ({ ...each, trip: measured.get(each.key) }))
    .sort((one, other) => (other.trip?.km ?? 0) - (one.trip?.km ?? 0) || one.key.localeCompare(other.key));
  const reached = new Set(region.pairings.flatMap((pairing) => pairing.precincts));
  const stranded = [...new Set(region.targets.map((post) => post.precinct))].filter((id) => !reached.has(id));
  const [shown, more] = shortList("pairings", all);
  const items = shown.map(({ pairing, key, trip }, index) =>
    h(
      "li",
      { class: !used.has(pairing) && "struck", "data-key": key },
      checkField(
        pairName(region, pairing.precincts),
        `pairing-${index}`,
        used.has(pairing),
        () => togglePairing(region, pairing.precincts),
        { disabled: tooFar.includes(pairing) },
      ),
      trip && h("small", null, distance(trip)),
      trip && used.has(pairing) && postDistances(region, trip),
    ),
  );
  return (
    (all.length > 0 || faultNote("/pairings")) &&
    section(
      t.setup.pairings,
      hint(t.setup.pairingsHint),
      h("ul.pairings", null, items),
      more,
      travel && travelLimit(region, travel),
      warnings(
        stranded.length ? [t.setup.stranded(list(stranded.map((id) => nameOf(region.precincts, id))))] : [],
      ),
      travelWarnings(region),
      faultNote("/pairings"),
    )
  );
}

/** @param {Page.Region} region @param {Api.PairTravel} pair */
function postDistances(region, { posts }) {
  const maxKm = limitOf(region) ?? Infinity;
  const sorted = posts.toSorted((one, other) => other.km - one.km);
  const lines = sorted
    .slice(0, POSTS_LISTED)
    .map((post) =>
      h(
        "li",
        null,
        `${nameOf(region.targets, post.id)}: ${distance(post)}`,
        post.km > maxKm && h("mark", null, t.travel.tooFar),
      ),
    );
  const farthest = sorted.find(({ km }) => km <= maxKm);
  return farthest && folded(t.travel.farthest(count(Math.round(farthest.km))), h("ul", null, lines));
}

/** @type {{km?: number}} */
const typed = {};

/** @param {Page.Region} region @param {Api.Travel} travel */
function travelLimit(region, { suggested_max_travel_km: suggested }) {
  const maxKm = limitOf(region);
  const km = typed.km ?? maxKm ?? suggested;
  const set = (/** @type {number | undefined} */ limit) =>
    attempt(() => limitTravel(region, limit).then(() => delete typed.km));
  return (
    suggested !== undefined &&
    h(
      "div.travel",
      null,
      numberField(t.travel.limit, "/max_travel_km", km, (number) => (typed.km = number), {
        min: 1,
        apply: plainly,
        hint: maxKm ? t.travel.inForce(count(maxKm)) : t.travel.suggested(count(suggested)),
      }),
      h(
        "div.actions",
        null,
        workButton(t.travel.set, () => set(km), { off: !(Number(km) > 0) || km === maxKm }),
        maxKm !== undefined && workButton(t.travel.lift, () => set(undefined)),
      ),
    )
  );
}
