/** Asks the service about a region while it is being edited. */

import { post } from "../api.js";
import { refresh, state } from "../state.js";

/**
 * The last answer stands until the next one arrives, and while the region is half made.
 * @param {string} path
 * @returns {(question: object | undefined, bulk?: object) => any} `bulk` is sent too, but not compared
 */
export function asking(path) {
  /** @type {{asked?: string, answer?: unknown, waiting?: boolean}} */
  const latest = {};
  return (question, bulk) => {
    const asked = JSON.stringify(question);
    if (question && asked !== latest.asked && !latest.waiting) {
      Object.assign(latest, { asked, waiting: true });
      state.fetches += 1;
      post(path, { ...question, ...bulk })
        .then((answer) => (latest.answer = answer))
        .catch(() => {}) // it only words a hint
        .finally(() => {
          latest.waiting = false;
          refresh();
          state.fetches -= 1;
        });
    }
    return latest.answer;
  };
}
