/** An admin's screen: who has access, and inviting more. */

import { attempt, remove } from "../api.js";
import { h } from "../dom.js";
import { count, list, moment, nameOf } from "../format.js";
import { live, reread } from "../live.js";
import { t } from "../texts/index.js";
import { hint, loading, plainly, textField, workButton } from "./controls.js";
import { codesScreen, inviteCard } from "./invitations.js";

const SEARCHED_FROM = 10;

let sought = "";

/** @returns {import("./shell.js").Screen} */
export function peopleScreen() {
  /** @type {Api.SectorStations[] | undefined} */
  const sectors = live("/v1/invitation-form")?.sectors;
  /** @type {[Api.Person[] | undefined, Api.Invitation[] | undefined]} */
  const [people, invitations] = [live("/v1/people")?.items, live("/v1/invitations")?.items];
  const head = { kind: /** @type {const} */ ("task"), title: t.steps.people };
  if (!sectors || !people || !invitations) return { ...head, body: loading() };
  const rights = (/** @type {Api.Person | Api.Invitation} */ holder) => rightsText(holder, sectors);
  const found = people
    .filter((each) => `${each.name} ${rights(each)}`.toLowerCase().includes(sought.toLowerCase()))
    .sort((a, b) => a.name.localeCompare(b.name));
  const waiting = invitations.map((each) =>
    item(
      each,
      rights(each),
      t.people.until(moment(each.expires_at)),
      t.people.withdraw,
      `invitations/${each.id}`,
    ),
  );
  return (
    codesScreen(rights) ?? {
      ...head,
      body: [
        inviteCard(sectors),
        waiting.length > 0 && card(t.people.waiting(count(waiting.length)), h("ul.shelf", null, waiting)),
        card(
          t.people.withAccess,
          (people.length >= SEARCHED_FROM || sought) &&
            textField(t.people.find, "find", sought, (typed) => (sought = typed), { apply: plainly }),
          h(
            "ul.shelf.people",
            null,
            found.map((each) => person(each, rights(each))),
          ),
          hint(t.people.removalHint),
        ),
      ],
    }
  );
}

/** @param {string} title @param {import("../dom.js").Content[]} content */
const card = (title, ...content) =>
  h("section.card", { "aria-label": title }, h("h2", null, title), ...content);

/** @param {Api.Person | Api.Invitation} holder @param {Api.SectorStations[]} sectors */
function rightsText({ role, sector_id, sector_ids = sector_id ? [sector_id] : [], precincts = [] }, sectors) {
  const stations = sectors.find(({ id }) => id === sector_id)?.precincts ?? [];
  const where = list(sector_ids.map((id) => nameOf(sectors, id))) || t.steps.overview;
  return [t.people.roles[role], where, list(precincts.map((id) => nameOf(stations, id)))]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Api.Person} who @param {string} rights */
function person(who, rights) {
  const seen = who.last_seen_at ? t.people.seen(moment(who.last_seen_at)) : t.people.neverSeen;
  const status = who.signs_in ? `${seen} · ${t.people.byAccount}` : seen;
  return who.revoked_at
    ? item(
        who,
        rights,
        t.people.removed(moment(who.revoked_at)),
        t.people.readmit,
        `people/${who.id}/removal`,
      )
    : item(who, rights, status, who.role === "admin" ? "" : t.remove, `people/${who.id}`);
}

/**
 * @param {{id: string, name: string}} holder
 * @param {string} rights
 * @param {string} status
 * @param {string} action which deletes `path`
 * @param {string} path
 */
function item({ id, name }, rights, status, action, path) {
  const act = () => attempt(() => remove(`/v1/${path}`).then(reread));
  return h(
    "li",
    { "data-key": id },
    h("div", null, h("b", { dir: "auto" }, name), h("small", null, rights), h("small", null, status)),
    action && workButton(action, act, { "aria-label": `${action}: ${name}` }),
  );
}
