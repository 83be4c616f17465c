/** The posts of a sector's setup: their directions, and those that come and go. */

import { uploadLayer } from "../actions/layers.js";
import { updateRegion } from "../actions/setup.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { byName, list, nameOf, named } from "../format.js";
import { DEFAULTS } from "../model/setup.js";
import { t } from "../texts/index.js";
import { ACCEPTED_FILES } from "./columns.js";
import {
  button,
  fileButton,
  hint,
  note,
  numberField,
  plainly,
  row,
  selectField,
  textField,
  warnings,
  workButton,
} from "./controls.js";
import { readingNotes, isUnasked, setupNotice } from "./layers.js";
import { doubtsNote, questionsNote } from "./matches.js";
import { shortList } from "./short-list.js";

/** @typedef {import("../actions/setup.js").Region} Region */
/** @typedef {import("../actions/setup.js").SetupForm} SetupForm */

const PLAINLY = { apply: plainly };

/** @param {SetupForm} form @param {Region | Api.Game} border */
export function postsCard(form, border) {
  const region = form.setup?.region;
  const off = Boolean(form.update?.doubts.length);
  const items = border.targets.map((post, index) => {
    const label = `${t.directions}: ${named(post)}`;
    const at = `/${region ? "region" : "game"}/targets/${index}/directions`;
    const retire = () => attempt(() => updateRegion(form, { retire: [post.id] }));
    return h(
      "li",
      { "data-key": post.id },
      h("div", null, h("b", null, named(post)), h("small", null, nameOf(border.precincts, post.precinct))),
      textField(label, at, post.directions, (text) => (post.directions = text || undefined), {
        ...PLAINLY,
        unlabelled: true,
        placeholder: t.directions,
      }),
      region &&
        workButton(t.sectorSetup.retire, retire, {
          class: "quiet",
          off,
          "aria-label": `${t.sectorSetup.retire}: ${named(post)}`,
        }),
    );
  });
  const [shown, more] = shortList("setup-posts", items);
  const file = (/** @type {"posts" | "stations"} */ kind) =>
    fileButton(t.sectorSetup.newFile[kind], ACCEPTED_FILES, (chosen) => {
      const use = (/** @type {Api.Layer} */ layer) => updateRegion(form, { layer });
      return attempt(() => uploadLayer({ kind, file: chosen, options: {}, header: [], use }));
    });
  const begin = () =>
    (form.newPost = { name: "", precinct: border.precincts[0].id, location: { lat: NaN, lon: NaN } });
  return h(
    "section.card",
    { "aria-label": t.fields.targets },
    h("h2", null, t.fields.targets),
    hint(t.sectorSetup.directionsHint),
    h("div", { id: "update", tabindex: -1 }, region && updateNotes(form, region)),
    h("ul.shelf.setup-posts", null, shown),
    more,
    region && form.newPost && newPostForm(form, region, form.newPost),
    region &&
      !form.newPost &&
      !off &&
      h("div.actions", null, button(`+ ${t.sectorSetup.addPost}`, begin), file("posts"), file("stations")),
  );
}

/** @param {SetupForm} form @param {Region} region */
function updateNotes(form, region) {
  const { update } = form;
  if (!update) return undefined;
  const { before, layer, doubts, matches, added, retired, new_posts, new_stations, answers = [] } = update;
  const renamed = matches.filter((each) => !doubts.includes(each) && each.name !== each.earlier_name);
  const lines = [
    renamed.length > 0 &&
      t.matches.renamed(list(renamed.map((each) => `${each.earlier_name} → ${each.name}`))),
    added.length > 0 && t.matches.added(list(added.map(named))),
    retired.length > 0 && t.matches.retired(list(retired.map(named))),
  ].filter(Boolean);
  return [
    doubtsNote(update, (strangers) => updateRegion(form, { before, layer, ...strangers })),
    questionsNote(update.questions, (answer) =>
      updateRegion(form, { before, layer, new_posts, new_stations, answers: [...answers, answer] }),
    ),
    !doubts.length &&
      note("info", [...(lines.length ? lines : [t.matches.nothingNew]), t.sectorSetup.notSaved].join(" ")),
    layer && warnings(readingNotes(region, layer)),
    warnings(update.warnings.filter(isUnasked).map((notice) => setupNotice(notice, region))),
  ];
}

/** @param {SetupForm} form @param {Region} region @param {import("../actions/setup.js").NewPost} post */
function newPostForm(form, region, post) {
  const { location } = post;
  const id = post.name.trim();
  const taken = region.targets.some((each) => [each.id, each.name].includes(id));
  const ready = id && !taken && Math.abs(location.lat) <= 90 && Math.abs(location.lon) <= 180;
  const add = () => {
    region.targets.unshift({ ...post, id, name: id, visibility_km: DEFAULTS.visibility_km });
    form.newPost = form.update = undefined;
  };
  const axis = (/** @type {"lat" | "lon"} */ name) =>
    numberField(
      t.columns[name],
      `new-${name}`,
      location[name],
      (degrees) => (location[name] = degrees),
      PLAINLY,
    );
  return h(
    "div.new-post",
    null,
    row(
      textField(t.name, "new-name", post.name, (name) => (post.name = name), PLAINLY),
      selectField(
        t.region.precinct,
        "new-precinct",
        post.precinct,
        byName(region.precincts),
        (own) => (post.precinct = own),
        PLAINLY,
      ),
    ),
    taken && h("p.fault", null, t.sectorSetup.nameTaken),
    row(axis("lat"), axis("lon")),
    h(
      "div.actions",
      null,
      button(t.sectorSetup.addThisPost, add, { off: !ready }),
      button(t.cancel, () => (form.newPost = undefined)),
    ),
  );
}
