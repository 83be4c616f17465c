/** Invites one person or a pasted list, and shows their codes to print. */

import { Refusal, attempt, post, willPass } from "../api.js";
import { h } from "../dom.js";
import { byName, count, moment, named } from "../format.js";
import { reread } from "../live.js";
import { toggled } from "../model/rules.js";
import { faultText, lookUp } from "../problems.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import {
  button,
  chip,
  chipGroup,
  hint,
  plainly,
  row,
  selectField,
  warnings,
  workButton,
} from "./controls.js";

const ROLES = /** @type {const} */ (["reporter", "reader", "commander", "planner"]);

/** @type {{role: string, sectorId: string, sectorIds: string[], precinct: string, lines: string, refused: string[]}} */
const form = { role: "reporter", sectorId: "", sectorIds: [], precinct: "", lines: "", refused: [] };

/** They are secrets, and are kept in memory only. @type {Api.NewInvitation[]} */
let codes = [];

const isPatrol = () => ["reporter", "reader"].includes(form.role);

/**
 * Lines that are refused stay in the form.
 * @param {{sector_id?: string, sector_ids?: string[]}} where
 * @param {string} usualPrecinct
 */
async function inviteAll(where, usualPrecinct) {
  const waiting = form.lines.split(/\r?\n/).filter((line) => line.trim());
  form.refused = [];
  for (const line of [...waiting]) {
    const [name, ...cells] = line.split(/[\t;]/).map((cell) => cell.trim());
    const given = cells.filter(Boolean);
    const precincts = isPatrol() ? (given.length ? given : [usualPrecinct].filter(Boolean)) : [];
    try {
      codes.push(await post("/v1/invitations", { name, role: form.role, ...where, precincts }));
      waiting.splice(waiting.indexOf(line), 1);
      form.lines = waiting.join("\n");
    } catch (error) {
      if (!(error instanceof Refusal) || willPass(error)) throw error;
      form.refused.push(
        `${name}: ${faultText(error.problem.errors?.[0] ?? { ...error.problem, pointer: "" })}`,
      );
    }
  }
  await reread();
}

/** @param {Api.SectorStations[]} sectors */
export function inviteCard(sectors) {
  const apply = plainly;
  const sector = sectors.find(({ id }) => id === form.sectorId) ?? sectors[0];
  const precinct = sector?.precincts.find(({ id }) => id === form.precinct)?.id ?? "";
  const sectorIds = form.sectorIds.filter((id) => sectors.some((each) => each.id === id));
  const where = isPatrol() ? { sector_id: sector?.id } : { sector_ids: sectorIds };
  const mustChoose = isPatrol() ? !sector : !sectorIds.length && Boolean(state.access?.sector_ids);
  const roles = ROLES.map((role) => [role, t.people.roles[role]]);
  const oninput = /** @type {import("../dom.js").Handler} */ ({ target }) => (form.lines = target.value);
  const choices = isPatrol()
    ? sector
      ? row(
          selectField(t.sector.label, "sector", sector.id, byName(sectors), (id) => (form.sectorId = id), {
            apply,
          }),
          selectField(
            t.people.station,
            "station",
            precinct,
            [["", t.schedule.allPrecincts], ...byName(sector.precincts)],
            (id) => (form.precinct = id),
            { apply },
          ),
        )
      : hint(t.people.noSector)
    : chipGroup(
        state.access?.sector_ids ? t.people.sectors : t.people.sectorsOrAll,
        sectors.map((each) =>
          chip(
            named(each),
            sectorIds.includes(each.id),
            () => (form.sectorIds = toggled(sectorIds, each.id)),
          ),
        ),
      );
  return h(
    "section.card",
    { "aria-label": t.people.invite },
    h("h2", null, t.people.invite),
    selectField(t.people.role, "role", form.role, roles, (role) => (form.role = role), {
      apply,
      hint: lookUp(t.people.roleHints, form.role),
    }),
    choices,
    h(
      "div.field",
      null,
      h("label", { for: "names" }, t.people.names),
      h("textarea", { id: "names", rows: 4, dir: "auto", value: form.lines, oninput }),
      hint(isPatrol() ? t.people.namesAndStations : t.people.oneALine),
    ),
    warnings(form.refused),
    workButton(t.people.makeCodes, () => attempt(() => inviteAll(where, precinct)), {
      class: "primary",
      off: mustChoose || !form.lines.trim(),
    }),
  );
}

/** @param {(holder: Api.Invitation) => string} rights @returns {import("./shell.js").Screen | undefined} */
export function codesScreen(rights) {
  if (!codes.length || state.requests) return undefined;
  const slips = codes.map((each) =>
    h(
      "li",
      null,
      h("b", { dir: "auto" }, each.name),
      h("small", null, rights(each)),
      h("img", { src: each.qr_code, alt: t.people.codeFor(each.name) }),
      h("small", null, t.people.scan(moment(each.expires_at))),
      h("code", null, each.url),
    ),
  );
  return {
    title: t.people.codes,
    lead: t.people.codesLead,
    body: [
      form.refused.length > 0 && warnings([t.people.someRefused(count(form.refused.length))]),
      h("ul.paper.slips", null, slips),
    ],
    actions: [
      button(t.people.done, () => (codes = [])),
      button(t.schedule.print, () => print(), { class: "primary" }),
    ],
  };
}
