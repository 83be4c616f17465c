/** What the plan is worth against a smuggler who watches a post, and what would make it worth more. */

import { drawAgain } from "../actions/planning.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { percent } from "../format.js";
import { workspace } from "../state.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import { hint, section, workButton } from "./controls.js";
import { NOTICEABLE, scaleOf } from "./worth.js";

/** @param {Page.Game} game @param {Api.Solution} solution */
export function lookoutSection(game, { defender_value: planned }) {
  const lookout = stored.evaluation()?.lookout;
  if (!lookout) return undefined;
  const { defender_value: value, patience_nights, share_kept, shift_spread, alternatives } = lookout;
  const { losses, written } = scaleOf([planned, value, ...alternatives.map((each) => each.defender_value)]);
  const words = losses ? t.lookout.loss : t.lookout.result;
  const gains = (/** @type {number} */ better) => better - value > NOTICEABLE * Math.abs(value);

  /** @param {Api.LookoutScore} other */
  function offer(other) {
    const varies = other.shift_spread > shift_spread;
    const take = () => {
      workspace.calendar.shift_spread = other.shift_spread;
      workspace.calendar.pairing_periods = other.pairing_periods;
      return attempt(drawAgain);
    };
    const change = varies
      ? t.lookout.vary(other.shift_spread)
      : game.days
        ? t.lookout.eachWeek
        : t.lookout.eachNight;
    return h(
      "div.offer",
      { "data-key": varies ? "vary" : "renew" },
      h("p", null, change, " ", words.would(written(other.defender_value))),
      workButton(varies ? t.lookout.takeVary : t.lookout.takeRenew, take),
    );
  }

  return section(
    t.lookout.title,
    h(
      "p.sentence",
      null,
      t.lookout.who(patience_nights),
      " ",
      gains(planned) ? words.now(written(value), written(planned)) : words.same,
      " ",
      t.lookout.kept(percent(share_kept)),
    ),
    shift_spread > 0 && hint(t.schedule.varies(shift_spread)),
    alternatives.filter((other) => gains(other.defender_value)).map(offer),
    hint(t.lookout.beyond),
  );
}
