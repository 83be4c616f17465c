/** What next month is planned from: the things that change from month to month, and who changed them. */

import { upload } from "../actions/arrests.js";
import { openGame, replacingWork } from "../actions/opening.js";
import { pathOf } from "../actions/orders.js";
import { isUnsaved, loadSetup, saveSetup } from "../actions/setup.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { count, date, moment, named } from "../format.js";
import { isGone, live } from "../live.js";
import { lookUp, noticeText } from "../problems.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { overlapNotes } from "./arrests.js";
import { ACCEPTED_FILES, columnsForm } from "./columns.js";
import {
  WHOLE,
  button,
  fileButton,
  folded,
  hint,
  loading,
  numberField,
  optional,
  plainly,
  row,
  textField,
  warnings,
  workButton,
} from "./controls.js";
import { layerForm } from "./layers.js";
import { patrolLogsCard } from "./patrol-logs.js";
import { postsCard } from "./setup-posts.js";
import { shortList } from "./short-list.js";

/** @typedef {import("../actions/setup.js").Region} Region */
/** @typedef {import("../actions/setup.js").Setup} Setup */

const LINES = 8;

/** @param {Api.Sector} sector @param {import("../actions/setup.js").SetupForm} form @returns {import("./shell.js").Screen} */
export function setupScreen(sector, form) {
  const load = () => attempt(() => loadSetup(sector, form));
  form.loading ??= load();
  const screen = {
    kind: /** @type {const} */ ("task"),
    title: t.sectorSetup.title,
    lead: t.sectorSetup.lead,
  };
  const { setup } = form;
  const border = setup?.region ?? setup?.game;
  if (!setup || !border) return { ...screen, body: state.requests > 0 && loading() };
  const { region } = setup;
  if (state.layerUpload) return { ...screen, body: layerForm(state.layerUpload) };
  if (region && state.upload?.preview)
    return { ...screen, body: columnsForm(region, state.upload, state.upload.preview) };
  const gameId = sector.source?.game_id;
  const off = Boolean(form.update?.doubts.length || form.update?.questions.length);
  return {
    ...screen,
    body: [
      patrolsCard(setup, border),
      region ? arrestsCard(setup, region) : hint(t.sectorSetup.noRegion),
      region && patrolLogsCard(setup.parameters, region, async () => region),
      postsCard(form, border),
      gameId &&
        h(
          "p.hint",
          null,
          t.sectorSetup.theRest,
          " ",
          workButton(t.nextMonth.seePlan, () => replacingWork(() => openGame(gameId)), { class: "link" }),
        ),
      historyCard(sector),
    ],
    actions: [
      state.problem?.status === 412 && workButton(t.sectorSetup.reload, load),
      workButton(t.sector.save, () => attempt(() => saveSetup(sector, form)), {
        off: off || !isUnsaved(form),
      }),
      workButton(
        t.sectorSetup.saveAndPlan,
        () => attempt(() => saveSetup(sector, form, { note: t.nextMonth.title })),
        { class: "primary", off },
      ),
    ],
  };
}

/** @param {Setup} setup @param {Region | Api.Game} border */
function patrolsCard({ drawing, region }, border) {
  const whole = { ...WHOLE, apply: plainly };
  const clock = (/** @type {"shift_start" | "shift_end"} */ name) =>
    textField(t.fields[name], `/drawing/${name}`, drawing[name], (time) => (drawing[name] = time), {
      type: "time",
      apply: plainly,
    });
  const number = (
    /** @type {"periods" | "pairing_periods" | "shift_spread"} */ name,
    /** @type {string} */ label,
    more = {},
  ) =>
    numberField(label, `/drawing/${name}`, drawing[name], (many) => (drawing[name] = optional(many)), {
      ...whole,
      ...more,
    });
  const weekly = Boolean(border.days);
  return h(
    "section.card",
    null,
    row(
      numberField(
        t.fields.patrols,
        `/${region ? "region" : "game"}/patrols`,
        border.patrols,
        (many) => (border.patrols = many),
        whole,
      ),
      clock("shift_start"),
      clock("shift_end"),
    ),
    drawing.timezone &&
      h(
        "p.hint",
        null,
        t.sectorSetup.otherZone(drawing.timezone),
        " ",
        button(t.sectorSetup.ownZone, () => delete drawing.timezone, { class: "link" }),
      ),
    folded(
      t.moreOptions,
      row(
        number("periods", weekly ? t.fields.periods : t.schedule.nights, { placeholder: weekly ? 4 : 28 }),
        number("pairing_periods", weekly ? t.fields.pairing_periods : t.schedule.keepNights),
        weekly && number("shift_spread", t.fields.shift_spread, { min: 0 }),
      ),
    ),
  );
}

/** @param {Setup} setup @param {Region} region */
function arrestsCard(setup, region) {
  const items = setup.incident_set_ids.map((id) => {
    const path = `/v1/incident-sets/${id}`;
    /** @type {Api.IncidentSet | undefined} */
    const set = live(path, { fixed: true });
    const name = set ? named(set) : isGone(path) ? t.sectorSetup.deletedFile : t.loading;
    const remove = () => (setup.incident_set_ids = setup.incident_set_ids.filter((each) => each !== id));
    const dates = set?.first_date && set.last_date && t.between(date(set.first_date), date(set.last_date));
    return h(
      "li",
      { "data-key": id },
      h(
        "div",
        null,
        h("b", null, name),
        set &&
          h(
            "small",
            null,
            t.arrests.accepted(count(set.rows_accepted), count(set.rows_read)),
            dates && ` · ${dates}`,
          ),
        set && overlapNotes(set, setup.incident_set_ids),
        set && warnings(set.warnings.map((notice) => noticeText(notice, region))),
      ),
      button("✕", remove, { class: "quiet icon", "aria-label": t.removeThis(name) }),
    );
  });
  const [shown, more] = shortList("setup-arrests", items.toReversed(), 4);
  const add = (/** @type {File} */ file) => attempt(() => upload({ file, options: {}, forSetup: true }));
  return h(
    "section.card",
    { "aria-label": t.sectorSetup.arrests },
    h("h2", null, t.sectorSetup.arrests),
    hint(t.sectorSetup.arrestsHint),
    h("ul.shelf", null, shown),
    h("div.actions", null, fileButton(`+ ${t.sectorSetup.addArrests}`, ACCEPTED_FILES, add), more),
  );
}

/** @param {Api.Sector} sector */
function historyCard(sector) {
  /** @type {Api.SetupChange[]} */
  const changes = live(`${pathOf(sector)}/setup/changes?limit=200`)?.items ?? [];
  const items = changes.map(
    ({ version, changed_at, changed_by, from_orders, differences, difference_count }) => {
      const lines = differences.slice(0, LINES).map((each) => h("div", null, differenceText(each)));
      return h(
        "li",
        { "data-key": version },
        h(
          "div",
          null,
          from_orders && h("div", null, t.sectorSetup.fromOrders),
          lines,
          difference_count > LINES && h("div", null, t.andMore(count(difference_count - LINES))),
          h("small", null, [changed_by, moment(changed_at)].filter(Boolean).join(" · ")),
        ),
      );
    },
  );
  const [shown, more] = shortList("setup-changes", items, 4);
  const title = t.sectorSetup.history;
  return (
    items.length > 0 &&
    h("section.card", { "aria-label": title }, h("h2", null, title), h("ul.shelf", null, shown), more)
  );
}

/** @param {Api.Difference} difference */
function differenceText({ path, before, after }) {
  const words = { ...t.fields, ...t.sectorSetup.parts };
  const steps =
    path.length > 1 && ["region", "game", "drawing", "parameters"].includes(path[0]) ? path.slice(1) : path;
  // Every second step is the name of a post, a rule or a file, which is the user's own.
  const what = steps.map((step, index) => (index % 2 ? step : (lookUp(words, step) ?? step))).join(", ");
  if (before && after) return `${what}: ${before} → ${after}`;
  const verb = before === undefined ? "added" : after === undefined ? "removed" : "changed";
  return `${what}: ${after || t.sectorSetup.verbs[verb]}`;
}
