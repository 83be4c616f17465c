/** Who staffs each post, and which precincts may go out together. */

import { proposePrecincts } from "../actions/proposing.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { count, list, nameOf, pairName } from "../format.js";
import { kmBetween } from "../model/pairings.js";
import { togglePairing } from "../model/region.js";
import { pairKey } from "../model/rules.js";
import { setup } from "../model/setup.js";
import { t } from "../texts/index.js";
import {
  WHOLE,
  checkField,
  faultNote,
  folded,
  hint,
  numberField,
  optional,
  plainly,
  section,
  selectField,
  warnings,
  workButton,
} from "./controls.js";
import { shortList } from "./short-list.js";

/** @typedef {import("../model/setup.js").Assignment} Assignment */

/** @param {Page.Region} region */
export function assignment(region) {
  const kept = setup();
  const ways = kept.assigned.map(({ by, count: many }) => t.setup.assigned[by](count(many)));
  const grouped = kept.by === "nearness" || kept.assigned.every(({ by }) => by === "nearness");
  const choose = (/** @type {string} */ by) => (kept.by = /** @type {Assignment} */ (by));
  const form = [
    selectField(t.setup.assignBy, "/precinct_by", kept.by ?? "column", Object.entries(t.setup.ways), choose, {
      apply: plainly,
      hint: t.setup.assignHint,
    }),
    grouped &&
      numberField(t.setup.groups, "/precinct_count", kept.groups, (many) => (kept.groups = optional(many)), {
        ...WHOLE,
        min: 2,
        apply: plainly,
        hint: t.setup.groupsHint,
      }),
    workButton(t.setup.propose, () => attempt(() => proposePrecincts(region))),
  ];
  if (!region.targets.length) return [];
  return [
    ways.length > 0 && hint(t.setup.postsAssigned(list(ways))),
    region.pairings.length ? folded(t.setup.reassign, form) : h("div.proposing", null, form),
  ];
}

/** @param {Page.Region} region */
export function pairingsSection(region) {
  const rank = new Map(region.precincts.map(({ id }, index) => [id, index]));
  const used = new Set(region.pairings);
  // The longest come first, being the likeliest to be struck out. Striking one does not move it.
  const all = [...region.pairings, ...setup().struck]
    .map((pairing) => {
      const [one, other] = pairing.precincts.map((id) => region.precincts[rank.get(id) ?? -1]);
      return { pairing, km: kmBetween(one, other), key: pairKey(pairing.precincts) };
    })
    .sort((one, other) => other.km - one.km || one.key.localeCompare(other.key));
  const reached = new Set(region.pairings.flatMap((pairing) => pairing.precincts));
  const stranded = [...new Set(region.targets.map((post) => post.precinct))].filter((id) => !reached.has(id));
  const [shown, more] = shortList("pairings", all);
  const items = shown.map(({ pairing, km }, index) =>
    h(
      "li",
      { class: !used.has(pairing) && "struck" },
      checkField(pairName(region, pairing.precincts), `pairing-${index}`, used.has(pairing), () =>
        togglePairing(region, pairing.precincts),
      ),
      km < Infinity && h("small", null, `${count(Math.round(km))} km`),
    ),
  );
  return (
    (all.length > 0 || faultNote("/pairings")) &&
    section(
      t.setup.pairings,
      hint(t.setup.pairingsHint),
      h("ul.pairings", null, items),
      more,
      warnings(
        stranded.length ? [t.setup.stranded(list(stranded.map((id) => nameOf(region.precincts, id))))] : [],
      ),
      faultNote("/pairings"),
    )
  );
}
