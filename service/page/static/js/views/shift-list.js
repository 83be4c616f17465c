/** Orders as a list, and as files. */

import { shiftsPath } from "../actions/orders.js";
import { attempt, download } from "../api.js";
import { h } from "../dom.js";
import { nameOf, nightText, pairName } from "../format.js";
import { language, t } from "../texts/index.js";
import { button } from "./controls.js";

const FORMATS = /** @type {const} */ (["pdf", "xlsx", "csv", "ics", "geojson"]);

/** @typedef {(shift: Api.OrderedShift) => import("../dom.js").Content} Mark */

/**
 * @param {{id: string}} sector
 * @param {Record<string, string | number | undefined>} query
 * @param {readonly (typeof FORMATS)[number][]} formats
 */
export function downloads(sector, query, formats = FORMATS) {
  return h(
    "div.actions",
    null,
    formats.map((format) => {
      const label = format === "pdf" ? "PDF" : t.schedule.formats[format];
      // A calendar is imported whole: one cut at a date would leave later changes out.
      const asked = format === "ics" ? { precinct: query.precinct } : query;
      const name = [sector.id, query.precinct, format !== "ics" && query.first_date]
        .filter(Boolean)
        .join("-");
      const save = () => download(shiftsPath(sector, { ...asked, language }, format), `${name}.${format}`);
      return button(`↓ ${label}`, () => attempt(save), { "aria-label": t.schedule.download(label) });
    }),
  );
}

/** @param {Api.OrderedShift[]} shifts @param {Page.Places} places @param {Mark} [mark] */
export function shiftList(shifts, places, mark, withDirections = false) {
  const items = shifts.map((shift) =>
    h(
      "li",
      { "data-key": shift.id },
      h("time", { datetime: shift.date }, nightText(shift.date)),
      h(
        "div",
        null,
        h("b", null, nameOf(places.targets, shift.target)),
        h("small", null, pairName(places, shift.precincts)),
        withDirections &&
          h("small.directions", null, places.targets.find(({ id }) => id === shift.target)?.directions),
      ),
      h("div.marks", null, mark?.(shift)),
    ),
  );
  return h("ul.shift-list", null, items);
}
