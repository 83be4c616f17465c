/** Lets the officer say how a file is to be read, where the guess failed or was wrong. */

import { upload } from "../actions/arrests.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { named } from "../format.js";
import { noticeText } from "../problems.js";
import { workspace, state } from "../state.js";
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
  warnings,
  workButton,
} from "./controls.js";

export const ACCEPTED_FILES =
  ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.geojson,.json,.gpkg,.kml,.kmz,.gpx,.zip,.gz";

export const NO_COLUMN = "0";
const ENCODINGS = [
  "utf-8",
  "utf-16",
  "windows-1252",
  "latin-1",
  "cp850",
  "mac-roman",
  ...[1250, 1251, 1253, 1254, 1255, 1256].map((page) => `windows-${page}`),
  "gbk",
  "big5",
  "cp932",
  "cp949",
];

/**
 * A column without a heading is known by its position.
 * @param {string | string[]} headings
 */
export const columnName = (headings) =>
  [headings]
    .flat()
    .map((heading) => (/^\d+$/.test(heading) ? t.arrests.column(heading) : heading))
    .join(", ");

/** The officer's own comes first, as the likeliest. */
const timeZones = () =>
  [...new Set([workspace.calendar.timezone, ...Intl.supportedValuesOf("timeZone"), "UTC"])].map((zone) => [
    zone,
    zone.replaceAll("_", " "),
  ]);

/** The fields of an upload's query. @param {Record<string, string>} options */
export function optionFields(options) {
  const setter = (/** @type {string} */ name) => (/** @type {string} */ value) => (options[name] = value);
  /** @type {(label: string, name: string, choices: string[][], note?: string) => import("../dom.js").Tag} */
  const choice = (label, name, choices, hint) =>
    selectField(label, `/${name}`, options[name] ?? "", choices, setter(name), { apply: plainly, hint });
  /** @type {(label: string, name: string, note: string) => import("../dom.js").Tag} */
  const text = (label, name, hint) =>
    textField(label, `/${name}`, options[name], setter(name), { apply: plainly, hint });
  const encodings = [["", t.arrests.automatic], ...ENCODINGS.map((name) => [name, name])];
  return { choice, text, encoding: () => choice(t.arrests.encoding, "encoding", encodings) };
}

/**
 * @param {Page.Places & {crimes: Page.Named[]}} region
 * @param {import("../state.js").Upload} given
 * @param {Api.FilePreview} preview
 */
export function columnsForm(region, given, preview) {
  const { choice, text, encoding } = optionFields(given.options);
  const column = (/** @type {Exclude<keyof Api.Columns, "joined">} */ role) =>
    choice(t.columns[role], `${role}_column`, [
      ["", preview.columns[role] ? t.arrests.guessed(columnName(preview.columns[role])) : t.arrests.notFound],
      ...preview.file.header.map((heading) => [heading, columnName(heading)]),
      ...(role === "date" ? [[NO_COLUMN, t.arrests.noDates]] : []),
    ]);
  const placeInDoubt = preview.warnings?.some(({ pointer }) => pointer === "/lat_column");
  const offersOneCell = Boolean(preview.columns.location || placeInDoubt);
  const automatic = ["", t.arrests.automatic];
  return h(
    "section.card",
    null,
    selectedTitle(given.file.name),
    hint(t.arrests.columnsHint),
    warnings((preview.warnings ?? []).map((notice) => noticeText(notice, region))),
    row(column("lat"), column("lon")),
    offersOneCell && column("location"),
    row(column("date"), column("crime")),
    choice(t.files.timeZone, "timezone", [["", t.files.asWritten], ...timeZones()], t.files.timeZoneHint),
    choice(t.arrests.oneCrime, "crime", [
      ["", "—"],
      ...region.crimes.map((crime) => [crime.id, named(crime)]),
    ]),
    folded(
      t.moreOptions,
      !offersOneCell && column("location"),
      choice(t.arrests.dateOrder, "date_order", [
        automatic,
        ["day_first", t.arrests.dayFirst],
        ["month_first", t.arrests.monthFirst],
        ["year_first", t.files.yearFirst],
      ]),
      text(t.arrests.crs, "crs", preview.file.crs ? t.files.statedCrs(preview.file.crs) : t.arrests.crsHint),
      text(t.files.sheet, "sheet", t.files.sheetHint),
      encoding(),
    ),
    h(
      "div.actions",
      null,
      workButton(t.arrests.readAgain, () => attempt(() => upload(given)), { class: "primary" }),
      button(t.cancel, () => (state.upload = state.problem = undefined)),
    ),
  );
}
