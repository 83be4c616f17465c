/**
 * Words the API's refusals and warnings in the officer's language, and finds the field that each concerns.
 */

import { count, nameOf, named, pairName, ruleSentence } from "./format.js";
import { ROUTINE_FAULTS } from "./routine-faults.js";
import { workspace, goTo, select, state } from "./state.js";
import { t } from "./texts/index.js";

/**
 * @template T
 * @param {Record<string, T>} table
 * @param {string} code
 * @returns {T | undefined}
 */
export const lookUp = (table, code) => (Object.hasOwn(table, code) ? table[code] : undefined);

/** @param {Api.Problem} problem */
export const problemText = (problem) => lookUp(t.problems, problem.code) ?? problem.detail;

/**
 * A fault has no code, so the common ones are known by their wording.
 * @type {[RegExp, (...found: string[]) => string][]}
 */
const FAULTS = [
  ...ROUTINE_FAULTS,
  [/^At most (\d+) disjoint pairs/, (most) => t.faults.tooManyPatrols(most)],
  [/^(\d+) pairs are fixed/, (fixed) => t.faults.tooFewPatrols(fixed)],
  [/^This fixed pair can work (\d+)/, (most) => t.faults.tooManyShifts(most)],
  [/^This pair is fixed, but/, () => t.faults.pairWithoutPosts],
  [/^Scope 'pairing'/, () => t.faults.allMustBeFixed],
  [/^Rule .* is part of the conflict/s, () => t.faults.inConflict],
  [/^Rule .* cannot hold/s, () => t.faults.cannotHold],
  [/^(?:defender|attacker)_\w+ exceeds/, () => t.faults.swappedPayoffs],
  [
    /^Must be (?:greater than or equal to|from) (\S+) (?:and less than or equal to|to) (\S+)\.$/,
    (low, high) => t.faults.range(low, high),
  ],
  [
    /^Must be greater than (\S+) and less than or equal to (\S+)\.$/,
    (low, high) => t.faults.above(low, high),
  ],
  [/^(?:Missing data|Field may not be null)|\bnull\b/, () => t.faults.missing],
  [/^Not a (?:valid integer|whole number)/, () => t.faults.whole],
  [/^Not a time of day/, () => t.faults.missing],
  [/^Unknown time zone/, () => t.faults.timeZone],
  [/^This format is not read: (.+)\.$/, (format) => t.faults.foreignFormat(format)],
  [/^The Shapefile .* lacks its (\.\w+) file/s, (part) => t.faults.missingPart(part)],
  [/^Needs one of visibility_km/, () => t.faults.noArea],
  [/^The method 'flow' traces routes/, () => t.faults.noOrigins],
  [/^Unknown precinct '(.*)'\.$/, (name) => t.faults.unknownPrecinct(name)],
  [/^A name has letters/, () => t.faults.badName],
  [/^Give one email address/, () => t.faults.badEmail],
  [/^Give one number or name/, () => t.faults.badRecipient],
  [/^Is before the first date/, () => t.faults.beforeFirstDate],
];

/** @param {Api.Fault} fault */
export function faultText({ detail }) {
  for (const [pattern, word] of FAULTS) {
    const found = pattern.exec(detail);
    if (found) return word(...found.slice(1));
  }
  // Any other code stands for one kind of fault, so its own text fits.
  const code = state.problem?.code ?? "";
  return (code !== "invalid_input" && !state.problemInFile && lookUp(t.problems, code)) || detail;
}

/** @param {string} pointer */
export function faultsAt(pointer) {
  const faults = state.problemInFile ? [] : (state.problem?.errors ?? []);
  return faults.filter((fault) => fault.pointer === pointer).map(faultText);
}

/**
 * Where on the page a fault belongs.
 * @param {string} pointer
 * @returns {{label: string, step: import("./state.js").Step, selection?: import("./state.js").Selection} | undefined}
 */
export function placeOf(pointer) {
  const [, field, position, , entry] = pointer.split("/");
  const { region } = workspace;
  const index = Number(position);
  if (!region || state.problemInFile) return undefined;
  for (const [list, kind] of /** @type {const} */ ([
    ["targets", "post"],
    ["precincts", "precinct"],
    ["crimes", "crime"],
  ])) {
    const thing = field === list && region[list][index];
    if (thing) return { label: named(thing), step: "region", selection: { kind, id: thing.id } };
  }
  if (field === "pairings" && region.pairings[index]) {
    return { label: pairName(region, region.pairings[index].precincts), step: "patrols" };
  }
  if (field === "rules" && region.rules[index]) {
    return { label: ruleSentence(region, region.rules[index]).replace(/\.$/, ""), step: "patrols" };
  }
  const payoff = field === "attackers" && state.sentPayoffs?.[index]?.payoffs[Number(entry)];
  if (payoff) {
    return {
      label: nameOf(region.targets, payoff.target),
      step: "risk",
      selection: { kind: "post", id: payoff.target },
    };
  }
  const step = lookUp(FIELD_STEPS, field ?? "");
  return step && { label: lookUp(t.fields, field) ?? field, step };
}

/** @type {Record<string, import("./state.js").Step>} */
const FIELD_STEPS = {
  precincts: "region",
  pairings: "region",
  targets: "region",
  crimes: "region",
  patrol_log_ids: "arrests",
  rationality: "risk",
  clusters: "risk",
  crime_clusters: "risk",
  half_life_days: "risk",
  weekday_weights: "risk",
  max_distance_km: "risk",
  patrols: "patrols",
  scope: "patrols",
  periods: "schedule",
  pairing_periods: "schedule",
  shift_spread: "schedule",
  start_date: "schedule",
  timezone: "schedule",
  shift_start: "schedule",
  shift_end: "schedule",
};

/**
 * Takes the officer to a fault's field.
 * @param {string} pointer
 */
export function reveal(pointer) {
  const { problem } = state;
  const place = placeOf(pointer);
  if (!place) return;
  goTo(place.step);
  select(place.selection);
  Object.assign(state, { problem, focus: pointer, editsPayoffs: pointer.startsWith("/attackers") });
}

/**
 * @param {Api.Notice} notice
 * @param {Page.Places} places
 * @param {Page.Named[]} crimes
 */
export function noticeText(notice, places, crimes = []) {
  const word = lookUp(t.notices, notice.code);
  if (!word) return notice.detail;
  const { target, day, pairing, crime } = notice;
  const text = word({
    post: target ? nameOf(places.targets, target) : "",
    day: lookUp(t.days, day ?? "") ?? "",
    pair: pairing ? pairName(places, pairing) : "",
    crime: crime ? nameOf(crimes, crime) : "",
    count: count(notice.count ?? 0),
    column: `“${notice.column ?? ""}”`,
    rivals: (notice.rivals ?? []).map((name) => `“${name}”`).join(", "),
  });
  const others = target || pairing ? (notice.count ?? 1) - 1 : 0;
  return others > 0 ? `${text} ${t.andMore(count(others))}` : text;
}
