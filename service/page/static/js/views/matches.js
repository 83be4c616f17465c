/** Asks whether a place in a new file is the one that it resembles. */

import { attempt } from "../api.js";
import { h } from "../dom.js";
import { amount } from "../format.js";
import { t } from "../texts/index.js";
import { button, note, workButton } from "./controls.js";

/** @typedef {Pick<Api.UpdateRequest, "new_posts" | "new_stations">} Strangers */

/**
 * @param {{doubts?: Api.Match[]} & Strangers} asked
 * @param {(strangers: Strangers) => Promise<unknown>} askAgain with one more place that is new
 */
export function doubtsNote(asked, askAgain) {
  const { doubts = [], new_posts = [], new_stations = [] } = asked;
  const items = doubts.map((match) => {
    const { kind, id_in_file, name, earlier_name, moved_km } = match;
    const others = doubts.filter((each) => each !== match);
    const isNew = () => {
      const more =
        kind === "post"
          ? { new_posts: [...new_posts, id_in_file] }
          : { new_stations: [...new_stations, id_in_file] };
      return attempt(() => askAgain({ new_posts, new_stations, ...more }));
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
