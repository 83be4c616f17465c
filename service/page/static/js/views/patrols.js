/** Step 4: who goes out, how often, and under what rules. */

import { solve } from "../actions/planning.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { DAYS, pairName } from "../format.js";
import { canEstimate, hasPayoffs, riskShares } from "../model/payoffs.js";
import { setDays } from "../model/region.js";
import { hasRequirements, pointAtPost, rivals, toggled } from "../model/rules.js";
import { setup } from "../model/setup.js";
import { workspace, edit, refresh } from "../state.js";
import { t } from "../texts/index.js";
import { averagesFields } from "./averages.js";
import {
  WHOLE,
  checkField,
  chip,
  chipGroup,
  faultNote,
  hint,
  note,
  numberField,
  row,
  section,
  table,
  workButton,
} from "./controls.js";
import { stationQuestions, travelWarnings } from "./pairings.js";
import { rulesSection } from "./rules.js";
import { periodsField } from "./schedule-options.js";

export function solveButton() {
  const label = workspace.gameId ? t.plan.solveAgain : t.plan.solve;
  return workButton(label, () => attempt(solve), {
    class: "primary",
    off: Boolean(setup().questions?.length),
  });
}

/** @param {Page.Region} region @returns {import("./shell.js").Screen} */
export function patrolsScreen(region) {
  const shares = riskShares();
  const { newRule } = workspace;
  const onPost = (/** @type {string} */ id) => {
    if (workspace.newRule) pointAtPost(workspace.newRule, id);
    refresh();
  };
  return {
    title: t.patrols.title,
    lead: t.patrols.lead,
    body: [
      !hasPayoffs() && !canEstimate() && note("warning", t.problems.nothing_to_estimate),
      row(
        numberField(t.fields.patrols, "/patrols", region.patrols, (many) => (region.patrols = many), WHOLE),
        periodsField(Boolean(region.days)),
      ),
      setup().questions?.length ? stationQuestions(region) : travelWarnings(region),
      nights(region),
      checkField(
        t.patrols.mistakes,
        "mistakes",
        workspace.allowMistakes,
        (on) => (workspace.allowMistakes = on),
        {
          hint: t.patrols.mistakesHint,
        },
      ),
      averagesFields(region),
      rulesSection(region),
      pairs(region),
    ],
    actions: solveButton(),
    map: {
      border: region,
      offered: ["areas", "arrests"],
      usual: ["areas"],
      shading: shares.size ? { ramp: "risk", title: t.risk.share, values: shares } : undefined,
      marked: newRule?.targets,
      pairings: true,
      onPost: newRule && onPost,
    },
  };
}

/** @param {Page.Region} region */
function nights(region) {
  const days = region.days ?? [];
  const toggle = (/** @type {Page.Day} */ day) =>
    setDays(
      region,
      DAYS.filter((each) => toggled(days, day).includes(each)),
    );
  return h(
    "div",
    null,
    chipGroup(
      t.patrols.nights,
      DAYS.map((day) => chip(t.shortDays[day], days.includes(day), () => edit(() => toggle(day)))),
    ),
    !region.days && hint(t.patrols.noDays),
  );
}

/** @param {Page.Region} region */
function pairs(region) {
  const rows = region.pairings.map((pairing, index) => {
    const name = pairName(region, pairing.precincts);
    const at = `/pairings/${index}`;
    const locked = pairing.fixed
      ? hasRequirements(region, pairing) && t.patrols.fixedByRule
      : rivals(region, pairing).length > 0 && t.patrols.taken;
    return [
      h("span", { id: at, tabindex: -1 }, name, locked && h("small", null, locked), faultNote(at)),
      checkField(`${t.patrols.fixed}: ${name}`, `${at}/fixed`, pairing.fixed, (on) => (pairing.fixed = on), {
        unlabelled: true,
        disabled: Boolean(locked),
      }),
      numberField(
        `${t.patrols.shifts}: ${name}`,
        `${at}/shifts`,
        pairing.shifts,
        (many) => (pairing.shifts = many),
        { ...WHOLE, unlabelled: true },
      ),
    ];
  });
  const allFixed = region.pairings.filter((pairing) => pairing.fixed).length === region.patrols;
  const separate = region.scope === "pairing";
  return section(
    t.fields.pairings,
    hint(region.days ? t.patrols.pairsHintWeek : t.patrols.pairsHintNight),
    table([t.pair, t.patrols.fixed, t.patrols.shifts], rows, "pairs"),
    (allFixed || separate) &&
      checkField(t.fields.scope, "/scope", separate, (on) => (region.scope = on ? "pairing" : "border"), {
        hint: t.patrols.scopeHint,
      }),
  );
}
