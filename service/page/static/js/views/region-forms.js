/** The forms of one post, precinct or crime. */

import { h } from "../dom.js";
import { named } from "../format.js";
import { removeCrime, removePost, removePrecinct, togglePairing } from "../model/region.js";
import { edit, select, state } from "../state.js";
import { t } from "../texts/index.js";
import {
  button,
  chip,
  chipGroup,
  faultNote,
  hint,
  numberField,
  optional,
  removeButton,
  row,
  section,
  selectField,
  selectedTitle,
  textField,
} from "./controls.js";

/** @param {(where: Api.Location) => void} placed */
export function placeOnMap(placed) {
  state.placing = placed;
  state.focus = "map";
}

/** @param {Page.Region} region @param {import("../state.js").Selection} selection */
export function selectionForm(region, { kind, id }) {
  const [things, form] = /** @type {const} */ ({
    post: [region.targets, postForm],
    precinct: [region.precincts, precinctForm],
    crime: [region.crimes, crimeForm],
  })[kind];
  const index = things.findIndex((thing) => thing.id === id);
  return index >= 0 && h("div", { id: `form-${kind}-${id}` }, form(region, index));
}

/** @param {{name?: string}} thing @param {string} at */
const nameField = (thing, at) =>
  textField(t.name, `${at}/name`, thing.name, (name) => (thing.name = name || undefined));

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
 * @param {string | false} obstacle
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
    nameField(post, at),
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
    removal(
      t.region.removePost,
      () => removePost(region, post.id),
      region.targets.length < 2 && t.region.lastOne,
    ),
  ];
}

/** @param {Page.Region} region @param {number} index */
function precinctForm(region, index) {
  const precinct = region.precincts[index];
  const { id } = precinct;
  const at = `/precincts/${index}`;
  const partners = region.pairings.flatMap(({ precincts }) => (precincts.includes(id) ? precincts : []));
  const others = region.precincts.filter((other) => other !== precinct);
  const hasPosts = region.targets.some((post) => post.precinct === id);
  return [
    selectedTitle(named(precinct)),
    nameField(precinct, at),
    row(placeFields(precinct, at)),
    hint(t.region.dragHint),
    chipGroup(
      t.region.canPairWith,
      others.map((other) =>
        chip(named(other), partners.includes(other.id), () =>
          edit(() => togglePairing(region, [id, other.id])),
        ),
      ),
    ),
    hint(t.region.pairingHint),
    removal(
      t.region.removePrecinct,
      () => removePrecinct(region, id),
      hasPosts ? t.region.hasPosts : others.length < 2 && t.region.lastOne,
    ),
  ];
}

/** @param {Page.Region} region @param {number} index */
function crimeForm(region, index) {
  const crime = region.crimes[index];
  const at = `/crimes/${index}`;
  const origins = crime.origins.map((origin, position) =>
    h(
      "div.row.origin",
      null,
      nameField(origin, `${at}/origins/${position}`),
      placeFields(origin, `${at}/origins/${position}`),
      crime.origins.length > 1 &&
        removeButton(origin.name ?? t.region.origin, () => crime.origins.splice(position, 1)),
    ),
  );
  return [
    selectedTitle(named(crime)),
    nameField(crime, at),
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
      button(`+ ${t.region.addOrigin}`, () =>
        placeOnMap((location) => edit(() => crime.origins.push({ location }))),
      ),
    ),
    removal(
      t.region.removeCrime,
      () => removeCrime(region, crime.id),
      region.crimes.length < 2 && t.region.lastOne,
    ),
  ];
}
