/** The files that a region is made from: what each gave, and how to correct its reading. */

import { layerUploads, removeLayer, uploadLayer } from "../actions/layers.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { count } from "../format.js";
import { layerOf, roadsInHand } from "../model/layers.js";
import { lookUp, noticeText } from "../problems.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { ACCEPTED_FILES, NO_COLUMN, columnName, optionFields } from "./columns.js";
import { button, fileButton, folded, hint, row, selectedTitle, warnings, workButton } from "./controls.js";

/** @typedef {import("../model/setup.js").LayerKind} LayerKind */

const ROWS_LISTED = 10;
/** @type {Record<LayerKind, (keyof Api.LayerColumns)[]>} */
const ROLES = {
  posts: ["name", "id", "precinct", "visibility"],
  stations: ["name", "id"],
  territories: ["name", "id"],
  roads: [],
  origins: ["name", "crime"],
};
const KINDS = /** @type {LayerKind[]} */ (Object.keys(ROLES));

/** @param {LayerKind} kind @param {string} label */
export const layerButton = (kind, label) =>
  fileButton(label, ACCEPTED_FILES, (file) =>
    attempt(() => uploadLayer({ kind, file, options: {}, header: [] })),
  );

/** @param {Api.Notice} notice @param {Page.Places} region */
export function setupNotice(notice, region) {
  const { code, names = [], column = "", crime = "", count: many = 0 } = notice;
  const word = lookUp(t.setup.notices, code);
  const listed = names.join(", ") + (many > names.length ? "…" : "");
  return word ? word(names.length ? listed : count(many), column || crime) : noticeText(notice, region);
}

/** The page puts the question itself. @param {Api.Notice} notice */
export const isUnasked = ({ code }) => code !== "unclear_stations";

/** @param {Page.Region} region */
export const layerList = (region) =>
  h(
    "ul.layers",
    null,
    KINDS.map((kind) => layerItem(region, kind)),
  );

/** @param {Page.Region} region @param {LayerKind} kind */
function layerItem(region, kind) {
  const layer = layerOf(kind);
  const words = t.setup.kinds[kind];
  const roads = kind === "roads" ? roadsInHand()?.features.length : undefined;
  const many = layer?.rows_accepted ?? roads;
  const remove = () => attempt(() => removeLayer(region, kind));
  return h(
    "li",
    { id: `layer-${kind}`, class: Boolean(many) && "loaded" },
    h(
      "div.layer-head",
      null,
      layerButton(kind, words.file),
      h("small", null, many ? [h("b", null, words.some(many, count(many))), layer?.name] : words.hint),
      Boolean(many) &&
        kind !== "posts" &&
        workButton("✕", remove, { class: "quiet icon", "aria-label": t.removeThis(words.file) }),
    ),
    layer && reading(region, layer),
  );
}

/** What was skipped or guessed. @param {Page.Places} region @param {Api.Layer} layer */
export function readingNotes(region, layer) {
  const skipped = layer.skip_reasons.map(({ code, reason, count: many, rows }) => {
    const numbers = rows.slice(0, ROWS_LISTED).join(", ") + (many > ROWS_LISTED ? "…" : "");
    return `${t.arrests.skipped(many, count(many))}: ${lookUp(t.skips, code) ?? reason}. ${t.arrests.rows(numbers)}`;
  });
  return [...skipped, ...layer.warnings.map((notice) => setupNotice(notice, region))];
}

/** @param {Page.Region} region @param {Api.Layer} layer */
function reading(region, layer) {
  const columns = Object.entries(layer.columns).map(([role, heading]) =>
    h("div", null, h("dt", null, lookUp(roleNames(), role)), h("dd", null, columnName(heading))),
  );
  const known = layerUploads.get(layer.id);
  const correct = (/** @type {File} */ file) => {
    const { kind, columns } = layer;
    state.layerUpload = { kind, file, columns, options: { ...known?.options }, header: layer.file.header };
    state.focus = "selected";
  };
  return [
    warnings(readingNotes(region, layer)),
    folded(
      t.setup.howRead,
      h("dl.columns", null, columns),
      known
        ? workButton(t.arrests.correct, () => correct(known.file))
        : fileButton(t.arrests.correctAgain, ACCEPTED_FILES, correct),
    ),
  ];
}

const roleNames = () => ({ ...t.columns, ...t.setup.roles });

/** @param {import("../actions/layers.js").LayerUpload} given */
export function layerForm(given) {
  const { kind, header, columns = {} } = given;
  const { choice, text, encoding } = optionFields(given.options);
  const column = (/** @type {keyof Api.LayerColumns} */ role) =>
    choice(roleNames()[role], `${role}_column`, [
      ["", columns[role] ? t.arrests.guessed(columnName(columns[role])) : t.arrests.automatic],
      ...header.map((heading) => [heading, columnName(heading)]),
      ...(ROLES[kind].includes(role) ? [[NO_COLUMN, t.setup.noColumn]] : []),
    ]);
  const hasPoints = kind !== "roads" && kind !== "territories";
  return h(
    "section.card",
    null,
    selectedTitle(given.file.name),
    hint(t.arrests.columnsHint),
    hasPoints && row(column("lat"), column("lon")),
    [ROLES[kind].slice(0, 2), ROLES[kind].slice(2)].map((roles) => row(roles.map(column))),
    text(t.arrests.crs, "crs", t.arrests.crsHint),
    folded(t.moreOptions, column("location"), text(t.files.sheet, "sheet", t.files.sheetHint), encoding()),
    h(
      "div.actions",
      null,
      workButton(t.arrests.readAgain, () => attempt(() => uploadLayer(given)), { class: "primary" }),
      button(t.cancel, () => (state.layerUpload = state.problem = undefined)),
    ),
  );
}
