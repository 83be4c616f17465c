/** The controls for floors and duty, and what they came to in a plan. */

import { h } from "../dom.js";
import { count, nameOf, percent } from "../format.js";
import { planIsStale } from "../model/payoffs.js";
import {
  dropDuty,
  dropFloors,
  hasDuty,
  hasFloors,
  suggestedBounds,
  wantedAverages,
} from "../model/averages.js";
import { workspace, edit } from "../state.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import { bar, button, checkField, hint, section } from "./controls.js";
import { shortList } from "./short-list.js";
import { costText } from "./worth.js";

/** A floor, as the nights between visits. @param {number} share */
const nightsApart = (share) => count(Math.round(1 / share));

/** @param {Api.Solution} solution */
const floorsCost = (solution) => costText(solution, solution.value_without_floors, t.averages.floorsCost);

/** @param {Api.Solution} solution */
const dutyCost = (solution) => costText(solution, solution.value_without_duty, t.averages.dutyCost);

/** @param {Page.Region} region */
export function averagesFields(region) {
  const wanted = wantedAverages(region);
  const solution = planIsStale() ? undefined : stored.solution();
  const { min_coverage, duty } = suggestedBounds(region) ?? {};
  const floor = (hasFloors(region) ? region.min_coverage : min_coverage) ?? 0;
  /**
   * @param {"floors" | "duty"} which
   * @param {(string | false | undefined)[]} sentences
   * @param {((border: Page.Border) => void) | false} dropOwn
   */
  const field = (which, sentences, dropOwn) => [
    checkField(
      t.averages[which],
      which,
      wanted[which],
      (on) => (workspace.averages = { ...wanted, [which]: on }),
      {
        hint: sentences.filter(Boolean).join(" "),
      },
    ),
    wanted[which] &&
      dropOwn &&
      button(
        t.averages.useUsual[which],
        () =>
          edit(() => {
            workspace.averages = wanted;
            dropOwn(region);
          }),
        { class: "quiet" },
      ),
  ];
  const floorsHints = [
    t.averages.floorsWhy,
    floor > 0 && t.averages.floorAsked(nightsApart(floor)),
    region.targets.some((post) => post.min_coverage !== undefined) && t.averages.ownFloors,
    solution && floorsCost(solution),
  ];
  const dutyHints = [
    hasDuty(region)
      ? t.averages.ownDuty
      : duty && t.averages.dutyAsked(percent(duty.min_duty), percent(duty.max_duty)),
    solution && dutyCost(solution),
  ];
  return [
    field("floors", floorsHints, hasFloors(region) && dropFloors),
    (duty || hasDuty(region)) && field("duty", dutyHints, hasDuty(region) && dropDuty),
  ].flat();
}

/** @param {string | false | undefined} text */
const sentence = (text) => text && h("p.sentence", null, text);

/** @param {Api.Solution} solution @param {RegExp} field */
const wasEased = (solution, field) =>
  solution.warnings.some(({ code, pointer = "" }) => code === "bound_eased" && field.test(pointer));

/** @param {Page.Game} game @param {Api.Solution} solution */
export function averagesSections(game, solution) {
  const floor = game.min_coverage ?? 0;
  const floors = game.min_coverage !== undefined || hasFloors(game);
  return [
    floors &&
      section(
        t.averages.floorsTitle,
        sentence(floor > 0 && t.averages.floorMet(nightsApart(floor))),
        wasEased(solution, /min_coverage$/) && hint(floor > 0 ? t.averages.floorEased : t.averages.noFloor),
        game.targets.some((post) => post.min_coverage !== undefined) && hint(t.averages.ownFloors),
        sentence(floorsCost(solution)),
      ),
    dutySection(game, solution),
  ];
}

/** @param {Page.Game} game @param {Api.Solution} solution */
function dutySection(game, solution) {
  const duty = solution.duty?.toSorted((a, b) => b.probability - a.probability);
  const isChosen = game.pairings.filter(({ fixed }) => fixed).length < game.patrols;
  if (!duty || !(hasDuty(game) || (isChosen && duty.some(({ probability }) => probability < 1))))
    return undefined;
  const [shown, more] = shortList("duty", duty);
  return section(
    t.averages.dutyTitle,
    h(
      "ul.shares.precinct-duty",
      null,
      shown.map(({ precinct, probability }) =>
        h(
          "li",
          null,
          h("span", null, nameOf(game.precincts, precinct)),
          bar(probability),
          h("b", null, percent(probability)),
        ),
      ),
    ),
    more,
    wasEased(solution, /_duty$/) && hint(t.averages.dutyEased),
    sentence(dutyCost(solution)),
  );
}
