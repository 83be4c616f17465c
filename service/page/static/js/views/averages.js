/** The controls for floors and duty, and what they came to in a plan. */

import "../actions/averages.js";
import { h } from "../dom.js";
import { count, nameOf, percent } from "../format.js";
import { planIsStale } from "../model/payoffs.js";
import {
  askedDuty,
  askedFloor,
  dropDuty,
  dropFloors,
  hasDuty,
  hasFloors,
  usualDuty,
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
  const floor = askedFloor(region);
  const duty = usualDuty(region);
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
      : duty && t.averages.dutyAsked(percent(duty.least), percent(duty.most)),
    solution && dutyCost(solution),
  ];
  return [
    field("floors", floorsHints, hasFloors(region) && dropFloors),
    (duty || hasDuty(region)) && field("duty", dutyHints, hasDuty(region) && dropDuty),
  ].flat();
}

/** @param {string | false | undefined} text */
const sentence = (text) => text && h("p.sentence", null, text);

/** @param {Page.Game} game @param {Api.Solution} solution @param {Page.Region} region */
export function averagesSections(game, solution, region) {
  const floor = game.min_coverage ?? 0;
  const asked = planIsStale() ? floor : askedFloor(region);
  const floors = game.min_coverage !== undefined || hasFloors(game);
  return [
    floors &&
      section(
        t.averages.floorsTitle,
        sentence(floor > 0 && t.averages.floorMet(nightsApart(floor))),
        floor < asked && hint(floor > 0 ? t.averages.floorEased : t.averages.noFloor),
        game.targets.some((post) => post.min_coverage !== undefined) && hint(t.averages.ownFloors),
        sentence(floorsCost(solution)),
      ),
    dutySection(game, solution, region),
  ];
}

/** @param {Page.Game} game @param {Api.Solution} solution @param {Page.Region} region */
function dutySection(game, solution, region) {
  const duty = solution.duty?.toSorted((a, b) => b.probability - a.probability);
  if (!duty || (!hasDuty(game) && !usualDuty(game))) return undefined;
  const asked = planIsStale() ? game.precincts : askedDuty(region);
  const eased = game.precincts.some(
    ({ min_duty, max_duty }, index) =>
      min_duty !== asked[index]?.min_duty || max_duty !== asked[index]?.max_duty,
  );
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
    eased && hint(t.averages.dutyEased),
    sentence(dutyCost(solution)),
  );
}
