/** Makes a sector, or changes its settings. */

import { deleteSector, open, saveSector } from "../actions/orders.js";
import { isPlanner } from "../actions/session.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { named } from "../format.js";
import { workspace, state } from "../state.js";
import { t } from "../texts/index.js";
import { contactsSection } from "./contacts.js";
import {
  button,
  checkField,
  hint,
  numberField,
  optional,
  plainly,
  scroller,
  section,
  selectField,
  textField,
  workButton,
} from "./controls.js";

/** @typedef {import("../actions/orders.js").SectorForm} SectorForm */

export const makesSectors = () => isPlanner() && !state.access?.sector_ids;

/** @returns {SectorForm} */
export const newSector = () => ({
  kind: "sector",
  name: workspace.region?.name ?? "",
  timezone: workspace.calendar.timezone,
});

/** @param {string} name */
function idFrom(name) {
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.slice(0, 4).join("-").slice(0, 64) ?? "sector";
}

/**
 * @param {SectorForm} form
 * @param {Api.Sector} [current]
 * @returns {import("./shell.js").Screen}
 */
export function sectorScreen(form, current) {
  const existing = form.existing && current;
  const id = form.id ?? idFrom(form.name);
  const zones = [...new Set([form.timezone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();
  const fixed = { apply: plainly, disabled: Boolean(existing) };
  const fields = [
    textField(t.name, "/name", form.name, (name) => (form.name = name), { apply: plainly }),
    selectField(
      t.fields.timezone,
      "/timezone",
      form.timezone,
      zones.map((zone) => [zone, zone.replaceAll("_", " ")]),
      (zone) => (form.timezone = zone),
      fixed,
    ),
    numberField(
      t.sector.notice,
      "/notice_days",
      form.notice_days,
      (days) => (form.notice_days = optional(days)),
      {
        min: 0,
        step: 1,
        hint: t.sector.noticeHint,
        apply: plainly,
      },
    ),
    checkField(t.nextMonth.auto, "/auto_draft", Boolean(form.auto_draft), (on) => (form.auto_draft = on), {
      hint: t.nextMonth.autoHint,
      apply: plainly,
    }),
    textField(t.sector.id, "/id", id, (typed) => (form.id = typed), { ...fixed, hint: t.sector.idHint }),
  ];
  const save = () => attempt(() => saveSector({ ...form, id }));
  return {
    kind: "task",
    title: existing ? t.sector.settings : t.sector.create,
    lead: existing ? undefined : t.sector.lead,
    body: [
      h("div.card", null, fields),
      existing && contactsSection(existing),
      existing && housekeeping(existing),
    ],
    actions: workButton(existing ? t.sector.save : t.sector.make, save, { class: "primary" }),
  };
}

/** @param {Api.Sector} sector */
function housekeeping(sector) {
  const proceed = () => attempt(() => deleteSector(sector));
  const ask = () =>
    (state.question = { ...t.sector.deletion, title: t.sector.deleteThis(named(sector)), proceed });
  return h(
    "div",
    null,
    section(
      t.sector.keys,
      hint(t.sector.keysHint),
      scroller(
        t.sector.keys,
        h("code.command", null, `ronda keys create NAME --role reporter --sector ${sector.id} --precinct ID`),
      ),
    ),
    h(
      "div.actions.removal",
      null,
      makesSectors() && button(t.sector.another, () => open(newSector())),
      workButton(t.sector.deletion.action, ask, { class: "danger" }),
    ),
  );
}
