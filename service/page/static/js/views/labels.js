/** The labels of the arrest files, and the crime that each counts as. Many can be moved at a time. */

import { proposeForLabels } from "../actions/proposing.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { count, named } from "../format.js";
import { crimeColour } from "../map/colours.js";
import { groupLabels, isFromLabels, labelTotals, moveLabels } from "../model/labels.js";
import { labelKey } from "../model/region.js";
import { edit } from "../state.js";
import { t } from "../texts/index.js";
import {
  button,
  hint,
  plainly,
  row,
  section,
  selectField,
  table,
  textField,
  warnings,
  workButton,
} from "./controls.js";
import { shortList } from "./short-list.js";

const FEW_LABELS = 6; // need no search
const LONGEST_ID = 200;
// No crime's id is empty, or begins with a control character.
const [LEAVE_OUT, NEW_CRIME] = ["", "\u0001"];

/** @type {Set<string>} */
const ticked = new Set();
const choice = { sought: "", crime: NEW_CRIME, name: "" };

/** @param {Page.Region} region */
export function labelsSection(region) {
  const totals = labelTotals();
  const owners = new Map(
    region.crimes.flatMap((crime) => [crime.id, ...crime.labels].map((label) => [labelKey(label), crime])),
  );
  const crimeOf = (/** @type {string} */ label) => owners.get(labelKey(label));
  // The id of a crime that was written by hand cannot mean anything else.
  const isBound = (/** @type {string} */ label) => {
    const crime = crimeOf(label);
    return Boolean(crime && !isFromLabels(crime) && labelKey(crime.id) === labelKey(label));
  };
  const sought = totals.length > FEW_LABELS ? choice.sought.split(",").map(labelKey).filter(Boolean) : [];
  const found = totals.filter(
    ([label]) => !sought.length || sought.some((each) => labelKey(label).includes(each)),
  );
  const free = found.map(([label]) => label).filter((label) => !isBound(label));
  const chosen = totals.map(([label]) => label).filter((label) => ticked.has(label) && !isBound(label));
  const [shown, more] = shortList("labels", found);
  const rows = shown.map(([label, incidents], index) => [
    h(
      "label.dotted",
      null,
      tickBox(isBound(label) ? [] : [label], t.labels.tick(label)),
      h("i.dot", { style: { background: crimeColour(region.crimes, crimeOf(label)?.id) } }),
      label,
    ),
    count(incidents),
    selectField(
      t.arrests.countsAs(label),
      `label-${index}`,
      crimeOf(label)?.id ?? LEAVE_OUT,
      crimeChoices(region, t.labels.ownCrime),
      (id) => move(region, [label], id, label),
      { unlabelled: true, disabled: isBound(label) },
    ),
  ]);
  const leftOut = totals.reduce((sum, [label, incidents]) => sum + (crimeOf(label) ? 0 : incidents), 0);
  const all = h("label.dotted", null, tickBox(free, t.labels.tickAll(count(free.length))), t.arrests.inFile);
  return section(
    t.arrests.labels,
    hint(t.labels.hint),
    totals.length > FEW_LABELS &&
      textField(t.labels.find, "find-labels", choice.sought, (text) => (choice.sought = text), {
        type: "search",
        apply: plainly,
        hint: t.labels.findHint,
      }),
    table([all, t.labels.rows, t.arrests.crime], rows, "labels"),
    more,
    chosen.length > 0 && grouping(region, chosen),
    warnings(leftOut ? [t.arrests.leftOut(count(leftOut))] : []),
    leftOut > 0 && workButton(t.labels.propose, () => attempt(() => proposeForLabels(region))),
  );
}

/** @param {string[]} labels @param {string} name */
function tickBox(labels, name) {
  const checked = labels.length > 0 && labels.every((label) => ticked.has(label));
  const onchange = () => labels.forEach((label) => (checked ? ticked.delete(label) : ticked.add(label)));
  return h("input", { type: "checkbox", "aria-label": name, checked, disabled: !labels.length, onchange });
}

/** @param {Page.Region} region @param {string} newCrime */
const crimeChoices = (region, newCrime) => [
  [LEAVE_OUT, t.arrests.leaveOut],
  ...region.crimes.map((crime) => [crime.id, named(crime)]),
  [NEW_CRIME, newCrime],
];

/**
 * @param {Page.Region} region
 * @param {string[]} labels
 * @param {string} id
 * @param {string} name of a new crime
 */
function move(region, labels, id, name) {
  if (id === NEW_CRIME) return groupLabels(region, labels, name.slice(0, LONGEST_ID));
  const crime = region.crimes.find((each) => each.id === id);
  moveLabels(region, labels, crime);
}

/** @param {Page.Region} region @param {string[]} labels */
function grouping(region, labels) {
  const choices = crimeChoices(region, t.labels.newCrime);
  const id = choices.some(([value]) => value === choice.crime) ? choice.crime : NEW_CRIME;
  const finish = () => {
    ticked.clear();
    Object.assign(choice, { sought: "", crime: NEW_CRIME, name: "" });
  };
  const onsubmit = () => {
    edit(() => move(region, labels, id, choice.name.trim() || labels[0]));
    finish();
  };
  return h(
    "form.card.grouping",
    { onsubmit },
    h("h3", null, t.labels.ticked(labels.length, count(labels.length))),
    row(
      selectField(t.labels.countAs, "group-crime", id, choices, (each) => (choice.crime = each), {
        apply: plainly,
      }),
      id === NEW_CRIME &&
        textField(t.labels.crimeName, "group-name", choice.name, (name) => (choice.name = name), {
          apply: plainly,
          placeholder: labels[0],
        }),
    ),
    h("div.actions", null, h("button.primary", { type: "submit" }, t.labels.apply), button(t.cancel, finish)),
  );
}
