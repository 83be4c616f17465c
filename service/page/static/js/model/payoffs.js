/** The payoffs in force, and the game that the workspace stands for. */

import { workspace } from "../state.js";
import { stored } from "../stored.js";

/** @param {string} attacker @param {Api.Slot} slot */
export const payoffKey = (attacker, slot) => JSON.stringify([attacker, slot.target, slot.day]);

/**
 * The estimated or reopened payoffs, with the officer's edits.
 * @returns {Api.Attacker[] | undefined}
 */
export function attackers() {
  const source = workspace.reopenedId ? stored.reopened() : stored.estimate()?.game;
  const posts = new Set(workspace.region?.targets.map((post) => post.id));
  return source?.attackers.map((attacker) => ({
    ...attacker,
    payoffs: attacker.payoffs
      .filter(({ target, day }) => posts.has(target) && (!day || workspace.region?.days?.includes(day)))
      .map((payoff) => ({ ...payoff, ...workspace.payoffEdits[payoffKey(attacker.id, payoff)] })),
  }));
}

/**
 * Each post's share of all that patrols could save.
 * @returns {Map<string, number>}
 */
export function riskShares() {
  /** @type {Map<string, number>} */
  const risks = new Map();
  const days = workspace.region?.days ?? [undefined];
  for (const { probability, payoffs } of attackers() ?? []) {
    const bySlot = new Map(payoffs.map((payoff) => [payoffKey("", payoff), payoff]));
    for (const target of new Set(payoffs.map((payoff) => payoff.target))) {
      for (const day of days) {
        const payoff = bySlot.get(payoffKey("", { target, day })) ?? bySlot.get(payoffKey("", { target }));
        const stake = payoff ? Math.max(0, payoff.defender_covered - payoff.defender_uncovered || 0) : 0;
        risks.set(target, (risks.get(target) ?? 0) + probability * stake);
      }
    }
  }
  const total = [...risks.values()].reduce((sum, risk) => sum + risk, 0) || 1;
  return new Map([...risks].map(([target, risk]) => [target, risk / total]));
}

/**
 * A tolerance that came with the region or the game is kept.
 * @param {Page.Region} region
 * @returns {Page.Game}
 */
export function gameOf({ crimes, ...border }) {
  return {
    ...border,
    targets: border.targets.map(({ visibility_km, area, road_km, crime_factors, ...target }) => target),
    attacker_tolerance: workspace.allowMistakes ? border.attacker_tolerance : 0,
    attackers: (attackers() ?? []).map((attacker) => ({
      ...attacker,
      tolerance: (workspace.allowMistakes && (attacker.tolerance || border.attacker_tolerance)) || undefined,
    })),
  };
}

/** All that an estimate depends on, as text to compare. */
export function estimateInputs() {
  const posts = workspace.region?.targets.map(({ name, precinct, directions, ...place }) => place);
  const { weekday_weights, weekdays_by_evidence } = workspace.parameters;
  const days = (weekdays_by_evidence || weekday_weights) && workspace.region?.days;
  return JSON.stringify([posts, workspace.region?.crimes, days, workspace.setIds, workspace.parameters]);
}

/** All that a plan depends on. */
export function planInputs() {
  const { region, estimateId, reopenedId, payoffEdits, allowMistakes } = workspace;
  const averages = workspace.averages ? [workspace.averages] : []; // older drafts lack it, and stay up to date
  return JSON.stringify([region, reopenedId ?? estimateId, payoffEdits, allowMistakes, ...averages]);
}

export const hasPayoffs = () => Boolean(workspace.estimateId ?? workspace.reopenedId);
export const canEstimate = () => Boolean(workspace.region?.crimes.length && workspace.setIds.length);
export const riskIsStale = () => hasPayoffs() && workspace.estimatedFrom !== estimateInputs();
export const planIsStale = () =>
  Boolean(workspace.gameId) && (workspace.solvedFrom !== planInputs() || riskIsStale());

/** Whether the plan, or what is asked of a draw, has changed since this one. @param {Api.Schedule} schedule */
export function drawIsStale({ period_count, shift_spread = 0, ...schedule }) {
  const { periods, shift_spread: spread = 0, ...calendar } = workspace.calendar;
  const same = /** @type {const} */ ([
    "pairing_periods",
    "start_date",
    "timezone",
    "shift_start",
    "shift_end",
  ]);
  const differs = same.some((name) => calendar[name] !== schedule[name]);
  return differs || periods !== period_count || (schedule.days && spread !== shift_spread) || planIsStale();
}
