/** The plan's value in an officer's terms: a loss, beside that of other ways to patrol. */

import { h } from "../dom.js";
import { amount, list, percent } from "../format.js";
import { largest } from "../map/colours.js";
import { workspace } from "../state.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import { bar, hint, loading, section } from "./controls.js";
import { provenText } from "./trust.js";

export const NOTICEABLE = 0.0005; // a smaller share would be written as 0%

/**
 * Writes values as losses out of 100, which is the loss with no patrols. Estimated payoffs are all losses,
 * but a game made elsewhere can have gains, and those are written as they are.
 * @param {number[]} values
 * @param {number} [unguarded] the value with no patrols
 */
export function scaleOf(values, unguarded = stored.evaluation()?.unguarded_value ?? 0) {
  const losses = unguarded < 0 && values.every((each) => each <= 0);
  return {
    losses,
    written: (/** @type {number} */ value) => amount(losses ? (100 * value) / unguarded : value),
  };
}

/** @param {Page.Game} game @param {Api.Solution} solution */
export function worth(game, solution) {
  const evaluation = stored.evaluation();
  const proof = solution.status === "optimal" && hint(provenText(game));
  if (!evaluation) return [proof, workspace.jobs.evaluation && loading()];
  const [value, random] = [solution.defender_value, evaluation.random_baseline.defender_value];
  const point = (/** @type {number} */ patrols) =>
    stored.whatIf()?.points.find((each) => each.patrols === patrols);
  const more = point(game.patrols + 1);
  const rows = [
    { label: t.worth.unguarded, value: evaluation.unguarded_value },
    { label: t.worth.random, value: random },
    { label: t.worth.plan, value, own: true },
    { label: t.worth.oneMore, value: more?.defender_value },
    { label: t.worth.oneFewer, value: point(game.patrols - 1)?.defender_value },
  ].flatMap((each) => (each.value === undefined ? [] : { ...each, value: each.value }));
  const { losses, written } = scaleOf(rows.map((each) => each.value));
  const most = largest(rows.map((each) => Math.abs(each.value))) || 1;
  const saved = losses && random ? 1 - value / random : 0;
  /** @type {Record<string, string | undefined>} */
  const noMore = {
    scope_needs_fixed_pairs: t.worth.noMoreScope,
    floors_or_duty_unmet: t.worth.noMoreAverages,
  };
  return [
    h("div.headline", null, saved > NOTICEABLE && headline(saved, evaluation.advantage), proof),
    section(
      losses ? t.worth.loss : t.worth.value,
      hint(losses ? t.worth.lossHint : t.worth.valueHint),
      h(
        "ul.shares.worth",
        null,
        rows.map((each) =>
          h(
            "li",
            { class: each.own && "own" },
            h("span", null, each.label),
            losses ? bar(-each.value / most) : h("span"),
            h("b", null, written(each.value)),
          ),
        ),
      ),
      more?.reason && hint(noMore[more.reason] ?? t.worth.noMorePairs),
      point(game.patrols - 1)?.reason === "floors_or_duty_unmet" && hint(t.worth.noFewerAverages),
      (workspace.jobs.evaluation || workspace.jobs.what_if) && loading(),
    ),
  ];
}

/**
 * @param {number} onEstimate the share that is saved if the payoffs are exact
 * @param {Api.Advantage | undefined} advantage
 */
function headline(onEstimate, advantage) {
  const figure = (/** @type {string} */ text, /** @type {string} */ words) =>
    h("p", null, h("strong", null, text), words);
  if (!advantage) return [figure(percent(onEstimate), t.worth.saved), hint(t.worth.ifExact)];
  const { low, high, share, assumes } = advantage;
  const [least, most] = [low, high].map((end) => percent(Math.max(0, end)));
  return [
    high > NOTICEABLE && figure(least === most ? most : t.evidence.range(least, most), t.worth.saved),
    h(
      "p",
      null,
      share > NOTICEABLE && `${t.worth.likeliest(percent(share))} `,
      low < -NOTICEABLE ? t.worth.mayLose(percent(-low)) : t.worth.rangeHolds,
    ),
    hint(t.worth.assuming(list(assumes.map((each) => t.worth.assumptions[each])))),
  ];
}

/**
 * What one kind of demand costs, in words.
 * @param {Api.Solution} solution
 * @param {number | undefined} free the value without it
 * @param {typeof t.worth.rulesCost} words
 */
export function costText({ defender_value: value }, free, words) {
  if (free === undefined) return undefined;
  const cost = free - value;
  if (cost <= NOTICEABLE * Math.abs(value)) return words.none;
  return free < 0 ? words.loss(percent(cost / -free)) : words.result(amount(free), amount(value));
}

/** @param {Api.Solution} solution */
export function rulesCost(solution) {
  const text = costText(solution, solution.value_without_rules, t.worth.rulesCost);
  return text && h("p.sentence", null, text);
}
