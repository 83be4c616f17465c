/** What has changed in a key's own shifts, until it is acknowledged. */

import { pathOf, shiftsPath } from "../actions/orders.js";
import { recall, remember, write } from "../api.js";
import { h } from "../dom.js";
import { isGone, live } from "../live.js";
import { difference } from "../model/changes.js";
import { hasEnded } from "../model/nights.js";
import { workspace, refresh, state } from "../state.js";
import { t } from "../texts/index.js";
import { changeList } from "./change-list.js";
import { button } from "./controls.js";

const RETRY_MS = 5000;
let nextTelling = 0;

/** @type {Api.Orders | undefined} They are kept beside the key, since a restored service no longer has them. */
let acknowledged;

/** @param {Api.Orders} orders */
const wereSeen = ({ revision, published_at }) =>
  revision === workspace.seenRevision && published_at === (workspace.seenPublishedAt ?? published_at);

/** @param {Api.Orders} orders */
function acknowledge(orders) {
  Object.assign(workspace, { seenRevision: orders.revision, seenPublishedAt: orders.published_at });
  if (acknowledged !== orders) remember("seen", (acknowledged = orders));
  tellSeen(orders);
}

/** Until the service has it. @param {Api.Orders} orders */
async function tellSeen({ sector_id: id, revision, published_at }) {
  const seen = `${revision} ${published_at}`;
  if (!revision || !state.access?.precincts || workspace.toldSeen === seen || Date.now() < nextTelling)
    return;
  if (state.cutOff || document.hidden) return;
  nextTelling = Date.now() + RETRY_MS;
  try {
    await write("PUT", `${pathOf({ id })}/receipt`, { revision });
  } catch {
    return;
  }
  [workspace.toldSeen, nextTelling] = [seen, 0];
  refresh();
}

/**
 * @param {Api.Sector} sector
 * @param {Api.Orders} orders
 * @returns {Api.Orders | "lost" | undefined} undefined while they are on their way
 */
function lastSeen(sector, { revision, first_date }) {
  const kept = (acknowledged ??= recall("seen"));
  if (kept && wereSeen(kept)) return kept;
  if (revision <= (workspace.seenRevision ?? 0)) return "lost";
  const path = shiftsPath(sector, { first_date, revision: workspace.seenRevision });
  const fetched = live(path);
  if (fetched) return wereSeen(fetched) ? fetched : "lost";
  return state.cutOff || isGone(path) ? "lost" : undefined;
}

/** @param {Api.Sector} sector @param {Api.Orders} orders */
export function news(sector, orders) {
  if (!workspace.seenRevision || wereSeen(orders)) return void acknowledge(orders);
  const banner = (/** @type {string} */ title, /** @type {import("../dom.js").Content} */ details) =>
    h(
      "div.note.warning.news",
      null,
      h("strong", null, title),
      details,
      button(t.shifts.understood, () => acknowledge(orders)),
    );
  const before = lastSeen(sector, orders);
  if (!before || before === "lost") return before && banner(t.shifts.revised(orders.revision), false);
  // A night that has only come into sight is no change.
  const inSight = (/** @type {string} */ date) =>
    [before, orders].every(({ last_date = date }) => date <= last_date);
  const ahead = (/** @type {Api.Orders} */ { shifts }) =>
    shifts.filter((shift) => !hasEnded(shift) && inSight(shift.date));
  const changes = difference(ahead(before), ahead(orders));
  if (!changes.added.length && !changes.removed.length) return void acknowledge(orders);
  const places = {
    precincts: [...orders.precincts, ...before.precincts],
    targets: [...orders.targets, ...before.targets],
  };
  const title = changes.removed.length ? t.shifts.changed : t.shifts.added;
  return banner(title(orders.revision), changeList({ ...changes, cancelled: orders.cancelled }, places, 4));
}
