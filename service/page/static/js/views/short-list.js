/** Long lists start short. */

import { count } from "../format.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { button } from "./controls.js";

/** @type {Set<string>} */
const opened = new Set();

/**
 * The first few items, and a button for the rest. Paper gets them all.
 * @template T
 * @param {string} key tells this list from others
 * @param {T[]} items
 * @returns {[T[], import("../dom.js").Child]}
 */
export function shortList(key, items, many = 12) {
  // A button in place of one or two items would save nothing.
  if (items.length <= many + 2 || state.printing) return [items, false];
  const open = opened.has(key);
  const toggle = () => (open ? opened.delete(key) : opened.add(key));
  const label = open ? t.lists.fewer : t.lists.all(count(items.length));
  return [
    open ? items : items.slice(0, many),
    button(label, toggle, { class: "quiet more", "aria-expanded": open }),
  ];
}
