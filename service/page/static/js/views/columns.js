/** Lets the officer say how a file is to be read, where the guess failed or was wrong. */

import { upload } from "../actions/arrests.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { named } from "../format.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import {
  button,
  folded,
  hint,
  plainly,
  row,
  selectField,
  selectedTitle,
  textField,
  workButton,
} from "./controls.js";

const NO_COLUMN = "0";
const ENCODINGS = ["utf-8", "utf-16", "windows-1252", "latin-1", "cp850", "mac-roman"];

/**
 * A column without a heading is known by its position.
 * @param {string} heading
 */
export const columnName = (heading) => (/^\d+$/.test(heading) ? t.arrests.column(heading) : heading);

/**
 * @param {Page.Region} region
 * @param {import("../state.js").Upload} given
 * @param {Api.FilePreview} preview
 */
export function columnsForm(region, given, preview) {
  const { options } = given;
  const setter = (/** @type {string} */ name) => (/** @type {string} */ value) => (options[name] = value);
  /** @type {(label: string, name: string, choices: string[][], note?: string) => import("../dom.js").Tag} */
  const choice = (label, name, choices, hint) =>
    selectField(label, `/${name}`, options[name] ?? "", choices, setter(name), { apply: plainly, hint });
  /** @type {(label: string, name: string, note: string) => import("../dom.js").Tag} */
  const text = (label, name, hint) =>
    textField(label, `/${name}`, options[name], setter(name), { apply: plainly, hint });
  const column = (/** @type {keyof Api.Columns & keyof typeof t.columns} */ role) =>
    choice(t.columns[role], `${role}_column`, [
      ["", preview.columns[role] ? t.arrests.guessed(columnName(preview.columns[role])) : t.arrests.notFound],
      ...preview.file.header.map((heading) => [heading, columnName(heading)]),
      ...(role === "date" ? [[NO_COLUMN, t.arrests.noDates]] : []),
    ]);
  const automatic = ["", t.arrests.automatic];
  return h(
    "section.card",
    null,
    selectedTitle(given.file.name),
    hint(t.arrests.columnsHint),
    row(column("lat"), column("lon")),
    row(column("date"), column("crime")),
    choice(t.arrests.oneCrime, "crime", [
      ["", "—"],
      ...region.crimes.map((crime) => [crime.id, named(crime)]),
    ]),
    folded(
      t.moreOptions,
      column("location"),
      choice(t.arrests.dateOrder, "date_order", [
        automatic,
        ["day_first", t.arrests.dayFirst],
        ["month_first", t.arrests.monthFirst],
      ]),
      text(t.arrests.crs, "crs", t.arrests.crsHint),
      text(t.arrests.sheet, "sheet", t.arrests.sheetHint),
      choice(t.arrests.encoding, "encoding", [automatic, ...ENCODINGS.map((name) => [name, name])]),
    ),
    h(
      "div.actions",
      null,
      workButton(t.arrests.readAgain, () => attempt(() => upload(given)), { class: "primary" }),
      button(t.cancel, () => (state.upload = state.problem = undefined)),
    ),
  );
}
