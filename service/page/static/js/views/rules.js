/** The list of rules, and the form that makes one by pointing at posts and days. */

import { h } from "../dom.js";
import { list, named, pairName, ruleSentence } from "../format.js";
import {
  RULE_KINDS,
  addRule,
  boundPair,
  candidatePairs,
  displaced,
  finishedRule,
  hasRequirements,
  pairKey,
  pointAtPost,
  toggled,
} from "../model/rules.js";
import { faultsAt } from "../problems.js";
import { workspace, edit, state } from "../state.js";
import { t } from "../texts/index.js";
import {
  button,
  chip,
  chipGroup,
  faultNote,
  hint,
  note,
  plainly,
  removeButton,
  section,
  selectField,
} from "./controls.js";
import { shortList } from "./short-list.js";

/** @typedef {import("../model/rules.js").RuleKind} RuleKind */

/** @param {Page.Region} region */
export function rulesSection(region) {
  const items = region.rules.map((rule, index) => {
    const at = `/rules/${index}`;
    const sentence = ruleSentence(region, rule);
    return h(
      "li",
      { id: at, tabindex: -1, class: faultsAt(at).length > 0 && "faulty" },
      h(
        "div",
        null,
        rule.name && h("b", null, `${rule.name}: `),
        sentence,
        faultNote(at),
        faultNote(`${at}/pairing`),
      ),
      removeButton(sentence, () => region.rules.splice(index, 1)),
    );
  });
  const begin = () => {
    workspace.newRule = { kind: "forbidPost", targets: [], days: [] };
    state.focus = "rule-kind";
  };
  return section(
    t.rules.title,
    items.length ? h("ul.rules", null, items) : hint(t.rules.none),
    workspace.newRule
      ? ruleForm(region, workspace.newRule)
      : button(`+ ${t.rules.add}`, begin, { id: "add-rule" }),
  );
}

function closeForm() {
  workspace.newRule = undefined;
  state.focus = "add-rule";
}

/** @param {import("../state.js").NewRule} rule @param {RuleKind} kind */
function changeKind(rule, kind) {
  const room = { none: 0, one: 1, many: Infinity };
  const { posts, days } = RULE_KINDS[kind];
  Object.assign(rule, {
    kind,
    targets: rule.targets.slice(0, room[posts]),
    days: rule.days.slice(0, room[days]),
  });
}

/** @param {Page.Region} region @param {import("../state.js").NewRule} rule */
function ruleForm(region, rule) {
  const [listed, more] = shortList("rule's posts", region.targets, 24);
  const offered = new Set([...listed, ...region.targets.filter(({ id }) => rule.targets.includes(id))]);
  const { type, posts, days } = RULE_KINDS[rule.kind];
  const kinds = /** @type {RuleKind[]} */ (Object.keys(RULE_KINDS)).filter(
    (kind) => region.days || RULE_KINDS[kind].days === "none",
  );
  const pairs = candidatePairs(region, rule).map(({ precincts }) => [
    pairKey(precincts),
    pairName(region, precincts),
  ]);
  const pairing = boundPair(region, rule);
  const finished = finishedRule(region, rule);
  const fixing =
    finished && pairing && type === "require" && !pairing.fixed ? fixingNote(region, pairing) : undefined;
  const add = () => {
    edit(() => addRule(region, rule));
    closeForm();
  };
  return h(
    "div.card.new-rule",
    null,
    selectField(
      t.rules.kind,
      "rule-kind",
      rule.kind,
      kinds.map((kind) => [kind, t.rules.kinds[kind]]),
      (kind) => changeKind(rule, /** @type {RuleKind} */ (kind)),
      { apply: plainly },
    ),
    posts !== "none" &&
      chipGroup(
        t.rules.posts[posts],
        [...offered].map((post) =>
          chip(named(post), rule.targets.includes(post.id), () => pointAtPost(rule, post.id)),
        ),
      ),
    posts !== "none" && more,
    days !== "none" &&
      chipGroup(
        t.rules.days[days],
        (region.days ?? []).map((day) =>
          chip(t.shortDays[day], rule.days.includes(day), () => (rule.days = toggled(rule.days, day, days))),
        ),
      ),
    selectField(
      t.rules.pair,
      "rule-pair",
      pairing ? pairKey(pairing.precincts) : "",
      type === "forbid" ? [["", t.rules.everyPair], ...pairs] : pairs,
      (key) => (rule.pair = key),
      { apply: plainly },
    ),
    h(
      "div",
      { "aria-live": "polite" },
      finished && h("p.sentence", null, ruleSentence(region, finished)),
      type === "require" && !pairing && note("warning", t.rules.outOfReach),
      fixing && note(fixing.blocked ? "warning" : "info", fixing.text),
    ),
    h(
      "div.actions",
      null,
      button(t.rules.confirm, add, { class: "primary", off: !finished || fixing?.blocked }),
      button(t.cancel, closeForm),
    ),
  );
}

/**
 * What fixing this pair would do to the others.
 * @param {Page.Region} region
 * @param {Page.Pairing} pairing
 */
function fixingNote(region, pairing) {
  const names = (/** @type {Page.Pairing[]} */ some) =>
    list(some.map(({ precincts }) => pairName(region, precincts)));
  const released = displaced(region, pairing);
  const bound = released.filter((other) => hasRequirements(region, other));
  if (bound.length) return { blocked: true, text: t.rules.cannotFix(names([pairing]), names(bound)) };
  const text = [
    t.rules.willFix(names([pairing])),
    released.length ? t.rules.willRelease(names(released)) : "",
  ];
  return { blocked: false, text: text.join(" ").trim() };
}
