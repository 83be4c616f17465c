/** What holds the plan back, and why each post is guarded as often as it is. */

import { h } from "../dom.js";
import { count, list, nameOf, named, percent, ruleSentence } from "../format.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import { hint, section } from "./controls.js";
import { shortList } from "./short-list.js";
import { NOTICEABLE, scaleOf } from "./worth.js";

const POSTS_NAMED = 4;

/** @param {Page.Game} game @param {Api.Solution} solution */
export function limitsSection(game, { defender_value: value }) {
  const { limiting_targets: limiting, limiting_days: days } = stored.evaluation() ?? {};
  if (!limiting?.length) return undefined;
  const names = limiting.slice(0, POSTS_NAMED).map((id) => nameOf(game.targets, id));
  if (limiting.length > POSTS_NAMED) names.push(t.reasons.otherPosts);
  const { points = [], extra_shifts: tried } = stored.whatIf() ?? {};
  const helps = (/** @type {number} */ other) => other - value > NOTICEABLE * Math.abs(value);
  const more = points.find((each) => each.patrols === game.patrols + 1)?.defender_value;
  return section(
    t.reasons.limits,
    h(
      "p.sentence",
      null,
      t.reasons.limitedBy(list(names)),
      days && ` ${t.reasons.onNights(list(days.map((day) => t.days[day])))}`,
      more !== undefined && !helps(more) && ` ${t.reasons.pairIsNoHelp}`,
    ),
    tried?.[0] &&
      h(
        "p.sentence",
        null,
        helps(tried[0].defender_value) ? extraShiftText(game, tried[0], value) : t.reasons.shiftIsNoHelp,
      ),
    tried && tried.length > 1 && hint(t.reasons.tried(count(tried.length))),
  );
}

/** @param {Page.Game} game @param {Api.ExtraShift} best @param {number} value */
function extraShiftText(game, { precincts, defender_value: better }, value) {
  const { losses, written } = scaleOf([value, better]);
  const who = precincts.map((id) => nameOf(game.precincts, id)).join(" + ");
  const effect = (losses ? t.reasons.lossFalls : t.reasons.resultRises)(written(value), written(better));
  return `${(game.days ? t.reasons.extraAWeek : t.reasons.extraANight)(who)} ${effect}`;
}

/** @param {Page.Game} game */
export function reasonsSection(game) {
  const reasons = stored.evaluation()?.reasons;
  if (!reasons) return undefined;
  const names = new Map(game.targets.map((post) => [post.id, named(post)]));
  const [shown, more] = shortList(
    "reasons",
    reasons.toSorted((a, b) => b.risk_share - a.risk_share),
    6,
  );
  const items = shown.map(({ target, risk_share, coverage, reason, worse_target = "", rule }) => {
    const other = rule === undefined ? names.get(worse_target) : ruleSentence(game, game.rules[rule]);
    return h(
      "li",
      { "data-key": target },
      h(
        "div",
        null,
        h("b", null, names.get(target)),
        h("small", null, t.reasons.figures(percent(risk_share), percent(coverage))),
        t.reasons.why[reason](other ?? ""),
      ),
    );
  });
  return section(t.reasons.title, h("ul.shelf.reasons", null, items), more);
}
