/** Asks whether a place in a new file is the one that it resembles. */

import { attempt } from "../api.js";
import { h } from "../dom.js";
import { amount, named } from "../format.js";
import { t } from "../texts/index.js";
import { button, note, workButton } from "./controls.js";

/** @typedef {Pick<Api.UpdateRequest, "new_posts" | "new_stations" | "answers">} Strangers */

/**
 * @param {{doubts?: Api.Match[]} & Strangers} asked
 * @param {(strangers: Strangers) => Promise<unknown>} askAgain with one more place that is new
 */
export function doubtsNote(asked, askAgain) {
  const { doubts = [], new_posts = [], new_stations = [], answers } = asked;
  const items = doubts.map((match) => {
    const { kind, id_in_file, name, earlier_name, moved_km } = match;
    const others = doubts.filter((each) => each !== match);
    const isNew = () => {
      const more =
        kind === "post"
          ? { new_posts: [...new_posts, id_in_file] }
          : { new_stations: [...new_stations, id_in_file] };
      return attempt(() => askAgain({ new_posts, new_stations, ...(answers && { answers }), ...more }));
    };
    return h(
      "li",
      null,
      h(
        "div",
        null,
        h("b", null, t.matches.question[kind](name, earlier_name)),
        moved_km !== undefined && h("small", null, t.matches.apart(amount(moved_km))),
      ),
      h(
        "div.actions",
        null,
        button(t.matches.same, () => (asked.doubts = others)),
        workButton(t.matches.isNew, isNew),
      ),
    );
  });
  return items.length > 0 && note("warning", t.matches.why, h("ul.shelf.doubts", null, items));
}

/**
 * @param {Api.Question[] | undefined} questions
 * @param {(answer: Api.Answer) => Promise<unknown>} tell
 */
export function questionsNote(questions = [], tell) {
  const choice = (/** @type {string} */ label, /** @type {Api.Answer} */ answer) =>
    workButton(label, () => attempt(() => tell(answer)));
  const items = questions.map(({ written, candidates }) =>
    h(
      "li",
      null,
      h("b", null, t.travel.which(written)),
      h(
        "div.actions",
        null,
        candidates.map((each) => choice(named(each), { written, station: each.id })),
        choice(t.travel.another, { written }),
      ),
    ),
  );
  return items.length > 0 && note("warning", t.travel.whyAsked, h("ul.shelf.doubts", null, items));
}
