/** Step 1: the posts, precincts, pairings and crimes. */

import { downloadRegion } from "../actions/opening.js";
import { proposePrecincts } from "../actions/proposing.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { amount, count, list, nameOf, named } from "../format.js";
import { crimeColour } from "../map/colours.js";
import { addCrime, addPost, addPrecinct } from "../model/region.js";
import { DEFAULTS, setup } from "../model/setup.js";
import { edit, select, state } from "../state.js";
import { t } from "../texts/index.js";
import {
  backButton,
  button,
  faultNote,
  folded,
  hint,
  nextButton,
  numberField,
  section,
  textField,
  warnings,
  workButton,
} from "./controls.js";
import { isUnasked, layerForm, layerList, setupNotice } from "./layers.js";
import { doubtsNote } from "./matches.js";
import { assignment, pairingsSection, stationQuestions } from "./pairings.js";
import { placeOnMap, selectAdded, selectionForm } from "./region-forms.js";
import { shortList } from "./short-list.js";
import { openers } from "./welcome.js";

/** @typedef {import("../state.js").Selection} Selection */

const ORIGINS_NAMED = 4;

/** @param {Page.Region} region @returns {import("./shell.js").Screen} */
export function regionScreen(region) {
  const form = state.selection && selectionForm(region, state.selection);
  const upload = state.layerUpload;
  return {
    title: t.region.title,
    lead: form || upload ? undefined : region.targets.length ? t.region.lead : t.region.emptyLead,
    body: upload ? layerForm(upload) : form ? [backButton(), form] : overview(region),
    actions: nextButton("arrests"),
    map: {
      border: region,
      offered: ["areas", "origins", "arrests"],
      usual: ["areas", "origins"],
      marked: state.selection?.kind === "post" ? [state.selection.id] : [],
      pairings: !setup().questions?.length,
      editable: true,
      onPost: (id) => select({ kind: "post", id }),
    },
  };
}

/** @param {Page.Region} region */
function overview(region) {
  const { isNew, layerIds, matching } = setup();
  const fromFiles = isNew || layerIds.posts || !region.targets.length;
  const files = [hint(t.setup.filesHint), layerList(region)];
  return [
    textField(t.region.name, "/name", region.name, (name) => (region.name = name || undefined)),
    openers(workButton(t.region.download, () => attempt(downloadRegion))),
    matching &&
      doubtsNote(matching, (strangers) =>
        proposePrecincts(region, Object.assign(matching, strangers).kind, matching.columns),
      ),
    stationQuestions(region),
    fromFiles ? section(t.setup.files, files) : folded(t.setup.fromFiles, files),
    posts(region),
    precincts(region),
    pairingsSection(region),
    crimes(region),
  ];
}

/** @param {Page.Region} region @param {string} part */
export const proposalWarnings = (region, part) =>
  warnings(
    setup().warnings.flatMap((notice) =>
      notice.pointer === part && isUnasked(notice) ? setupNotice(notice, region) : [],
    ),
  );

/** @param {string} title @param {unknown[]} things */
const counted = (title, things) => (things.length ? `${title} (${count(things.length)})` : title);

/** @param {Page.Region} region */
function posts(region) {
  const [shown, more] = shortList("posts", region.targets);
  const round = region.targets.filter((post) => !post.area);
  const ranges = new Set(round.map((post) => post.visibility_km));
  const setRanges = (/** @type {number} */ km) =>
    km > 0 && round.forEach((post) => (post.visibility_km = km));
  return section(
    counted(t.fields.targets, region.targets),
    hint(t.region.postsHint),
    h(
      "ul.items",
      null,
      shown.map((post) => item("post", post, nameOf(region.precincts, post.precinct))),
    ),
    faultNote("/targets"),
    h(
      "div.actions",
      null,
      adder("post", t.region.addPost, (where) => addPost(region, where)),
      more,
    ),
    round.length > 1 &&
      numberField(t.region.allRanges, "all-ranges", ranges.size > 1 ? undefined : [...ranges][0], setRanges, {
        placeholder: t.region.various,
        hint: t.region.allRangesHint(amount(DEFAULTS.visibility_km)),
      }),
  );
}

/** @param {Page.Region} region */
function precincts(region) {
  const [shown, more] = shortList("precincts", region.precincts);
  const detail = (/** @type {string} */ id) => {
    const many = region.targets.filter((post) => post.precinct === id).length;
    const paired = region.pairings.some((pairing) => pairing.precincts.includes(id));
    return [t.setup.kinds.posts.some(many, count(many)), !paired && h("mark", null, t.region.unpaired)];
  };
  return section(
    counted(t.fields.precincts, region.precincts),
    assignment(region),
    proposalWarnings(region, "/precincts"),
    h(
      "ul.items",
      null,
      shown.map((precinct) => item("precinct", precinct, detail(precinct.id))),
    ),
    faultNote("/precincts"),
    h(
      "div.actions",
      null,
      adder("precinct", t.region.addPrecinct, (where) => addPrecinct(region, where)),
      more,
    ),
  );
}

/** @param {Page.Region} region */
function crimes(region) {
  const [shown, more] = shortList("crimes", region.crimes);
  const add = () => edit(() => selectAdded({ kind: "crime", id: addCrime(region, t.region.newCrime) }));
  const items = shown.map((crime) => {
    const dot = h("i.dot", { style: { background: crimeColour(region.crimes, crime.id) } });
    const { origins, gain, capture_cost } = crime;
    const from =
      origins.length > ORIGINS_NAMED
        ? t.setup.kinds.origins.some(origins.length, count(origins.length))
        : list(origins.map((origin) => origin.name ?? t.region.origin));
    const stakes = t.region.stakes(amount(gain), amount(capture_cost));
    return item("crime", crime, from ? `${stakes} · ${from}` : stakes, dot);
  });
  return section(
    t.region.crimesAndOrigins,
    !items.length && hint(t.region.crimesToCome),
    h("ul.items.stacked", null, items),
    faultNote("/crimes"),
    h("div.actions", null, button(`+ ${t.region.addCrime}`, add), more),
  );
}

/**
 * Its id is shown wherever that is not its name.
 * @param {Selection["kind"]} kind
 * @param {Page.Named} thing
 * @param {import("../dom.js").Content} detail
 * @param {import("../dom.js").Tag} [mark]
 */
function item(kind, thing, detail, mark) {
  const id = named(thing) !== thing.id && h("span.tag", null, thing.id);
  const content = [h("span", null, mark, id, named(thing)), h("small", null, detail)];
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
  return button(`+ ${label}`, () => placeOnMap((where) => edit(() => selectAdded({ kind, id: add(where) }))));
}
