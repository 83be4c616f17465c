/** Long lists start short. */

import { h } from "../dom.js";
import { count } from "../format.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { button } from "./controls.js";

/** @type {Set<string>} */
const opened = new Set();

/**
 * The first few items, and a button for the rest. On paper, it says how many those are.
 * @template T
 * @param {string} key tells this list from others
 * @param {T[]} items
 * @param {number} many
 * @returns {[T[], import("../dom.js").Child]}
 */
export function briefList(key, items, many) {
  // A button in place of one or two items would save nothing.
  if (items.length <= many + 2) return [items, false];
  const open = opened.has(key);
  const toggle = () => (open ? opened.delete(key) : opened.add(key));
  const label = open ? t.lists.fewer : t.lists.all(count(items.length));
  const rest = state.printing
    ? !open && h("p.hint", null, t.andMore(count(items.length - many)))
    : button(label, toggle, { class: "quiet more", "aria-expanded": open });
  return [open ? items : items.slice(0, many), rest];
}

/**
 * The same, but paper gets them all.
 * @template T
 * @param {string} key
 * @param {T[]} items
 */
export const shortList = (key, items, many = 12) => briefList(key, items, state.printing ? Infinity : many);
