/** A commander's screen for all his sectors. */

import { chooseSector, open } from "../actions/orders.js";
import { h } from "../dom.js";
import { count, date, named } from "../format.js";
import { live } from "../live.js";
import { t } from "../texts/index.js";
import { button, loading, note, warnings } from "./controls.js";

/** @returns {import("./shell.js").Screen} */
export function overviewScreen() {
  /** @type {Api.SectorOverview[] | undefined} */
  const sectors = live("/v1/overview?limit=200")?.items;
  const body = !sectors ? loading() : sectors.length ? sectors.map(card) : note("info", t.overview.none);
  return { title: t.steps.overview, lead: t.overview.lead, body };
}

/** @param {Api.SectorOverview} sector */
function card(sector) {
  const { ordered, done, unreported, orders_end } = sector;
  const visit = () => {
    chooseSector(sector.id);
    open();
  };
  const tile = (/** @type {string} */ figure, /** @type {string} */ text) =>
    h("li", null, h("strong", null, figure), text);
  const waiting = /** @type {const} */ ([
    "drafts_waiting",
    "precincts_unaware",
    "unreported",
    "notices_failing",
  ])
    .filter((what) => sector[what])
    .map((what) => t.overview.waits[what](count(sector[what])));
  if (sector.running_out) waiting.unshift(t.overview.runningOut);
  return h(
    "section.card.overview",
    { "aria-label": named(sector) },
    h("div.card-head", null, h("h2", null, named(sector)), button(t.saved.open, visit)),
    h(
      "ul.tiles",
      null,
      tile(count(sector.shifts_tonight), t.overview.tonight),
      tile(t.overview.outOf(count(done), count(ordered)), t.overview.done),
      tile(ordered > unreported ? count(sector.findings) : "–", t.overview.findings),
      tile(orders_end ? date(orders_end, { day: "numeric", month: "short" }) : "–", t.overview.end),
    ),
    warnings(waiting),
  );
}
