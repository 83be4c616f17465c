/** The six kinds of rule, and the fixed pair that a requirement needs. */

/** How many posts and days each kind asks for. */
export const RULE_KINDS = /** @type {const} */ ({
  forbidPost: { type: "forbid", posts: "many", days: "none" },
  forbidDay: { type: "forbid", posts: "none", days: "many" },
  requirePost: { type: "require", posts: "one", days: "none" },
  requireDay: { type: "require", posts: "none", days: "one" },
  requireAnyPost: { type: "require", posts: "many", days: "none" },
  requirePostOnDays: { type: "require", posts: "one", days: "many" },
});

/**
 * @typedef {keyof typeof RULE_KINDS} RuleKind
 * @typedef {import("../state.js").NewRule} NewRule
 */

/**
 * The same in either order.
 * @param {Page.Pair} pair
 */
export const pairKey = (pair) => JSON.stringify(pair.toSorted());

/**
 * @template T
 * @param {T[]} chosen
 * @param {T} item
 * @param {"none" | "one" | "many"} room
 */
export function toggled(chosen, item, room = "many") {
  if (room === "none" || chosen.includes(item)) return chosen.filter((each) => each !== item);
  return room === "one" ? [item] : [...chosen, item];
}

/** @param {NewRule} rule @param {string} post */
export function pointAtPost(rule, post) {
  rule.targets = toggled(rule.targets, post, RULE_KINDS[rule.kind].posts);
}

/** @param {Page.Border} border @param {Page.Pairing} pairing */
export function hasRequirements(border, pairing) {
  const key = pairKey(pairing.precincts);
  return border.rules.some(
    (rule) => rule.type === "require" && rule.pairing && pairKey(rule.pairing) === key,
  );
}

/**
 * The fixed pairs that share a precinct with this one.
 * @param {Page.Border} border
 * @param {Page.Pairing} pairing
 */
export function rivals(border, pairing) {
  const shares = (/** @type {Page.Pairing} */ other) =>
    other.precincts.some((id) => pairing.precincts.includes(id));
  return border.pairings.filter((other) => other !== pairing && other.fixed && shares(other));
}

/**
 * The pairs that must stop being fixed for this one to be.
 * @param {Page.Border} border
 * @param {Page.Pairing} pairing
 */
export function displaced(border, pairing) {
  if (pairing.fixed) return [];
  const clashing = rivals(border, pairing);
  const others = border.pairings.filter((other) => other.fixed && !clashing.includes(other));
  if (others.length < border.patrols) return clashing;
  return [
    ...clashing,
    ...[others.findLast((other) => !hasRequirements(border, other)) ?? others[0]].filter(Boolean),
  ];
}

/**
 * The pairs that can reach the rule's posts, those that disturb the plan least first.
 * @param {Page.Border} border
 * @param {NewRule} rule
 */
export function candidatePairs(border, rule) {
  const homes = border.targets.filter((post) => rule.targets.includes(post.id)).map((post) => post.precinct);
  const reached = (/** @type {Page.Pairing} */ pairing) =>
    homes.filter((id) => pairing.precincts.includes(id)).length;
  const upset = (/** @type {Page.Pairing} */ pairing) =>
    pairing.fixed ? -1 : displaced(border, pairing).length;
  return border.pairings
    .filter((pairing) => !homes.length || reached(pairing))
    .sort((a, b) => reached(b) - reached(a) || upset(a) - upset(b));
}

/**
 * A requirement always has a pair; a ban without one binds all.
 * @param {Page.Border} border
 * @param {NewRule} rule
 */
export function boundPair(border, rule) {
  const candidates = candidatePairs(border, rule);
  const chosen = candidates.find((pairing) => pairKey(pairing.precincts) === rule.pair);
  return chosen ?? (RULE_KINDS[rule.kind].type === "require" ? candidates.at(0) : undefined);
}

/**
 * Undefined while something is left to choose.
 * @param {Page.Border} border
 * @param {NewRule} rule
 * @returns {Api.Rule | undefined}
 */
export function finishedRule(border, rule) {
  const { type, posts, days } = RULE_KINDS[rule.kind];
  const pairing = boundPair(border, rule)?.precincts;
  const lacking = (posts !== "none" && !rule.targets.length) || (days !== "none" && !rule.days.length);
  if (lacking || (type === "require" && !pairing)) return undefined;
  return {
    type,
    pairing,
    targets: posts === "none" ? undefined : rule.targets,
    days: days === "none" ? undefined : border.days?.filter((day) => rule.days.includes(day)),
  };
}

/** @param {Page.Border} border @param {NewRule} rule */
export function addRule(border, rule) {
  const finished = finishedRule(border, rule);
  const pairing = boundPair(border, rule);
  if (!finished) return;
  if (finished.type === "require" && pairing) {
    for (const other of displaced(border, pairing)) other.fixed = false;
    pairing.fixed = true;
  }
  border.rules.push(finished);
}
