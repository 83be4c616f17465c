/** Step 1: the posts, precincts, pairings and crimes. */

import { h } from "../dom.js";
import { list, nameOf, named } from "../format.js";
import { crimeColour } from "../map/colours.js";
import { addCrime, addPost, addPrecinct } from "../model/region.js";
import { edit, select, state } from "../state.js";
import { t } from "../texts/index.js";
import { backButton, button, faultNote, hint, nextButton, section, textField } from "./controls.js";
import { openers } from "./entrance.js";
import { placeOnMap, selectionForm } from "./region-forms.js";

/** @typedef {import("../state.js").Selection} Selection */

/** @param {Page.Region} region @returns {import("./shell.js").Screen} */
export function regionScreen(region) {
  const form = state.selection && selectionForm(region, state.selection);
  return {
    title: t.region.title,
    lead: form ? undefined : t.region.lead,
    body: form ? [backButton(), form] : overview(region),
    actions: nextButton("arrests"),
    map: {
      border: region,
      offered: ["areas", "origins", "arrests"],
      usual: ["areas", "origins"],
      marked: state.selection?.kind === "post" ? [state.selection.id] : [],
      pairings: true,
      editable: true,
      onPost: (id) => select({ kind: "post", id }),
    },
  };
}

/** @param {Page.Region} region */
function overview(region) {
  const partners = (/** @type {string} */ id) =>
    region.pairings
      .filter(({ precincts }) => precincts.includes(id))
      .flatMap(({ precincts }) =>
        precincts.filter((other) => other !== id).map((other) => nameOf(region.precincts, other)),
      );
  const pairing = (/** @type {string[]} */ names) =>
    names.length ? t.region.pairsWith(list(names)) : t.region.unpaired;
  return [
    textField(t.region.name, "/name", region.name, (name) => (region.name = name || undefined)),
    openers(),
    section(
      t.fields.targets,
      hint(t.region.postsHint),
      h(
        "ul.items",
        null,
        region.targets.map((post) =>
          item("post", post, nameOf(region.precincts, post.precinct), h("span.tag", null, post.id)),
        ),
      ),
      faultNote("/targets"),
      adder("post", t.region.addPost, (where) => addPost(region, where)),
    ),
    section(
      t.region.precinctsAndPairs,
      h(
        "ul.items.stacked",
        null,
        region.precincts.map((precinct) => item("precinct", precinct, pairing(partners(precinct.id)))),
      ),
      faultNote("/precincts"),
      faultNote("/pairings"),
      adder("precinct", t.region.addPrecinct, (where) => addPrecinct(region, where)),
    ),
    section(
      t.region.crimesAndOrigins,
      h(
        "ul.items.stacked",
        null,
        region.crimes.map((crime) => {
          const dot = h("i.dot", { style: { background: crimeColour(region.crimes, crime.id) } });
          return item(
            "crime",
            crime,
            list(crime.origins.map((origin) => origin.name ?? t.region.origin)),
            dot,
          );
        }),
      ),
      faultNote("/crimes"),
      adder("crime", t.region.addCrime, (where) => addCrime(region, where, t.region.newCrime)),
    ),
  ];
}

/**
 * @param {Selection["kind"]} kind
 * @param {Page.Named} thing
 * @param {string} detail
 * @param {import("../dom.js").Tag} [mark]
 */
function item(kind, thing, detail, mark) {
  const content = [h("span", null, mark, named(thing)), h("small", null, detail)];
  return h(
    "li",
    null,
    button(content, () => select({ kind, id: thing.id })),
  );
}

/**
 * @param {Selection["kind"]} kind
 * @param {string} label
 * @param {(where: Api.Location) => string} add gives the new id
 */
function adder(kind, label, add) {
  return button(`+ ${label}`, () => placeOnMap((where) => edit(() => select({ kind, id: add(where) }))));
}
