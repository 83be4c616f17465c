/** The forms of one post, precinct or crime. */

import { refusal, report } from "../api.js";
import { h } from "../dom.js";
import { named } from "../format.js";
import { kmBetween } from "../model/pairings.js";
import {
  crimeOfLabel,
  removeCrime,
  removePost,
  removePrecinct,
  renameCrime,
  renamePost,
  renamePrecinct,
  togglePairing,
} from "../model/region.js";
import { workspace, edit, select, state } from "../state.js";
import { t } from "../texts/index.js";
import {
  button,
  chip,
  chipGroup,
  faultNote,
  hint,
  numberField,
  optional,
  plainly,
  removeButton,
  row,
  section,
  selectField,
  selectedTitle,
  textField,
} from "./controls.js";
import { shortList } from "./short-list.js";

/** @typedef {import("../state.js").Selection} Selection */

const LONGEST_ID = 200;

/**
 * What has just been added takes its name as its id, until it is given one.
 * @type {Selection | undefined}
 */
let added;

/** @param {Selection} selection */
export function selectAdded(selection) {
  select((added = selection));
}

/** @param {(where: Api.Location) => void} placed */
export function placeOnMap(placed) {
  state.placing = placed;
  state.focus = "map";
}

/** @param {Page.Region} region @param {Selection} selection */
export function selectionForm(region, { kind, id }) {
  const [things, form] = /** @type {const} */ ({
    post: [region.targets, postForm],
    precinct: [region.precincts, precinctForm],
    crime: [region.crimes, crimeForm],
  })[kind];
  const index = things.findIndex((thing) => thing.id === id);
  return index >= 0 && h("div", { id: `form-${kind}-${index}` }, form(region, index));
}

/** @param {{name?: string}} thing @param {string} at @param {import("./controls.js").FieldOptions} [options] */
const nameField = (thing, at, options) =>
  textField(t.name, `${at}/name`, thing.name, (name) => (thing.name = name || undefined), options);

/**
 * The id changes when its field is left, since all that refers to it changes too.
 * @param {Page.Region} region
 * @param {Page.Named} thing
 * @param {string} at
 * @param {(id: string) => Page.Named | undefined} holderOf
 * @param {(region: Page.Region, thing: Page.Named, id: string) => void} rename
 */
function nameAndId(region, thing, at, holderOf, rename) {
  const change = (/** @type {string} */ typed) => {
    const id = typed.trim().slice(0, LONGEST_ID);
    if (!id || (holderOf(id) ?? thing) !== thing) return false;
    if (state.selection?.id === thing.id) state.selection.id = id;
    edit(() => rename(region, thing, id));
    return true;
  };
  /** @type {import("../dom.js").Handler} */
  const onName = ({ target }) => state.selection === added && change(target.value);
  /** @type {import("../dom.js").Handler} */
  const onId = ({ target }) => (change(target.value) ? (added = undefined) : report(refusal("id_taken")));
  return [
    nameField(thing, at, { onchange: onName }),
    textField(t.region.id, `${at}/id`, thing.id, () => {}, {
      apply: plainly,
      onchange: onId,
      hint: t.region.idHint,
      // Payoffs that cannot be estimated again are known by the ids that they have.
      disabled: Boolean(workspace.reopenedId) && !region.crimes.length && state.selection !== added,
    }),
  ];
}

/** @param {Page.Named[]} things */
const holderAmong = (things) => (/** @type {string} */ id) => things.find((thing) => thing.id === id);

/** @param {{location?: Api.Location}} thing @param {string} at */
function placeFields(thing, at) {
  return /** @type {const} */ (["lat", "lon"]).map((axis) =>
    numberField(t.columns[axis], `${at}/location/${axis}`, thing.location?.[axis], (degrees) => {
      thing.location = { lat: NaN, lon: NaN, ...thing.location, [axis]: degrees };
    }),
  );
}

/**
 * @param {string} label
 * @param {() => void} remove
 * @param {string | false} [obstacle]
 */
function removal(label, remove, obstacle) {
  const proceed = () => {
    edit(remove);
    select(undefined);
  };
  const ask = () =>
    (state.question = { title: label, text: t.region.removalText, action: t.remove, proceed });
  return h(
    "div.removal",
    null,
    button(label, ask, { class: "danger", off: obstacle }),
    obstacle && hint(obstacle),
  );
}

/** @param {Page.Region} region @param {number} index */
function postForm(region, index) {
  const post = region.targets[index];
  const at = `/targets/${index}`;
  const precincts = region.precincts.map((precinct) => [precinct.id, named(precinct)]);
  return [
    selectedTitle(named(post)),
    faultNote(at),
    ...nameAndId(region, post, at, holderAmong(region.targets), renamePost),
    selectField(t.region.precinct, `${at}/precinct`, post.precinct, precincts, (id) => (post.precinct = id)),
    row(placeFields(post, at)),
    hint(t.region.dragHint),
    post.area
      ? hint(t.region.drawnArea)
      : numberField(
          t.region.visibility,
          `${at}/visibility_km`,
          post.visibility_km,
          (km) => (post.visibility_km = optional(km)),
          {
            hint: t.region.visibilityHint,
          },
        ),
    numberField(t.region.roadKm, `${at}/road_km`, post.road_km, (km) => (post.road_km = optional(km)), {
      hint: t.region.roadKmHint,
    }),
    textField(
      t.directions,
      `${at}/directions`,
      post.directions,
      (text) => (post.directions = text || undefined),
      {
        hint: t.sectorSetup.directionsExample,
      },
    ),
    removal(t.region.removePost, () => removePost(region, post.id)),
  ];
}

/** @param {Page.Region} region @param {number} index */
function precinctForm(region, index) {
  const precinct = region.precincts[index];
  const { id } = precinct;
  const at = `/precincts/${index}`;
  const partners = region.pairings.flatMap(({ precincts }) => (precincts.includes(id) ? precincts : []));
  const others = region.precincts.filter((other) => other !== precinct);
  const nearest = others.toSorted((one, other) => kmBetween(precinct, one) - kmBetween(precinct, other) || 0);
  const [near, more] = shortList("partners", nearest);
  const offered = nearest.filter((other, rank) => rank < near.length || partners.includes(other.id));
  const hasPosts = region.targets.some((post) => post.precinct === id);
  return [
    selectedTitle(named(precinct)),
    ...nameAndId(region, precinct, at, holderAmong(region.precincts), renamePrecinct),
    row(placeFields(precinct, at)),
    hint(t.region.dragHint),
    chipGroup(
      t.region.canPairWith,
      offered.map((other) =>
        chip(named(other), partners.includes(other.id), () =>
          edit(() => togglePairing(region, [id, other.id])),
        ),
      ),
    ),
    more,
    hint(t.region.pairingHint),
    removal(t.region.removePrecinct, () => removePrecinct(region, id), hasPosts && t.region.hasPosts),
  ];
}

/** @param {Page.Region} region @param {number} index */
function crimeForm(region, index) {
  const crime = region.crimes[index];
  const at = `/crimes/${index}`;
  // Its old id goes on meaning it, since a file may use that as a label.
  /** @type {typeof renameCrime} */
  const rename = (_, __, id) => {
    if (state.selection !== added && !crime.labels.includes(crime.id)) crime.labels.push(crime.id);
    renameCrime(region, crime, id);
  };
  const [shown, more] = shortList("origins", crime.origins);
  const origins = shown.map((origin, position) =>
    h(
      "div.row.origin",
      null,
      nameField(origin, `${at}/origins/${position}`),
      placeFields(origin, `${at}/origins/${position}`),
      removeButton(origin.name ?? t.region.origin, () => crime.origins.splice(position, 1)),
    ),
  );
  return [
    selectedTitle(named(crime)),
    ...nameAndId(region, crime, at, (id) => crimeOfLabel(region, id), rename),
    row(
      numberField(t.region.gain, `${at}/gain`, crime.gain, (gain) => (crime.gain = gain)),
      numberField(
        t.region.captureCost,
        `${at}/capture_cost`,
        crime.capture_cost,
        (cost) => (crime.capture_cost = cost),
      ),
    ),
    hint(t.region.stakesHint),
    section(
      t.map.layers.origins,
      hint(t.region.originsHint),
      origins,
      more,
      button(`+ ${t.region.addOrigin}`, () =>
        placeOnMap((location) => edit(() => crime.origins.push({ location }))),
      ),
    ),
    removal(t.region.removeCrime, () => removeCrime(region, crime.id)),
  ];
}
