/** One post's payoffs, which can be edited after a caution. */

import { h } from "../dom.js";
import { amount, named } from "../format.js";
import { attackers, payoffKey } from "../model/payoffs.js";
import { workspace, edit, state } from "../state.js";
import { t } from "../texts/index.js";
import { button, hint, note, numberField, selectedTitle, table } from "./controls.js";

/** @param {Page.Post} post */
export function payoffsForm(post) {
  const allow = () => Object.assign(state, { editsPayoffs: true, focus: "selected" });
  const caution = () => (state.question = { ...t.payoffs.caution, proceed: allow });
  const tables = (attackers() ?? []).flatMap((attacker, index) =>
    attacker.payoffs.flatMap((payoff, entry) =>
      payoff.target === post.id ? payoffTable(attacker, payoff, `/attackers/${index}/payoffs/${entry}`) : [],
    ),
  );
  return h(
    "div",
    null,
    selectedTitle(named(post)),
    hint(t.payoffs.lead),
    tables,
    !state.editsPayoffs && button(t.payoffs.edit, caution),
    editsNote(),
  );
}

/**
 * @param {Api.Attacker} attacker
 * @param {Api.Payoff} payoff
 * @param {string} at
 */
function payoffTable(attacker, payoff, at) {
  const key = payoffKey(attacker.id, payoff);
  const title = payoff.day ? `${named(attacker)}, ${t.days[payoff.day]}` : named(attacker);
  /**
   * @type {(side: "defender" | "attacker", cover: "covered" | "uncovered") => import("../dom.js").Content}
   */
  const cell = (side, cover) => {
    const stake = /** @type {const} */ (`${side}_${cover}`);
    const edited = stake in (workspace.payoffEdits[key] ?? {});
    const value = payoff[stake] ?? NaN;
    if (!state.editsPayoffs) return h(edited ? "mark" : "span", null, amount(value));
    const set = (/** @type {number} */ typed) =>
      (workspace.payoffEdits[key] = { ...workspace.payoffEdits[key], [stake]: typed });
    const label = `${title}: ${t.payoffs[side]}, ${t.payoffs[cover]}`;
    return numberField(label, `${at}/${stake}`, edited ? value : Number(value.toPrecision(6)), set, {
      unlabelled: true,
    });
  };
  const rows = /** @type {const} */ (["defender", "attacker"]).map((side) => [
    t.payoffs[side],
    cell(side, "covered"),
    cell(side, "uncovered"),
  ]);
  return table([title, t.payoffs.covered, t.payoffs.uncovered], rows, "payoffs");
}

export function editsNote() {
  const restore = () => edit(() => (workspace.payoffEdits = {}));
  return (
    Object.keys(workspace.payoffEdits).length > 0 &&
    note("info", t.payoffs.edited, " ", button(t.payoffs.restore, restore, { class: "link" }))
  );
}
