/** The forms that add, move or cancel a shift. Several such changes can share a draft. */

import { draftGathered, open, routine, sectorGame } from "../actions/orders.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { byName, nameOf, nightText, pairName } from "../format.js";
import { hoursOf, tonight } from "../model/nights.js";
import { pairKey } from "../model/rules.js";
import { t } from "../texts/index.js";
import { dateField, noteField, placesOf } from "./amend.js";
import { chip, chipGroup, hint, plainly, row, selectField, workButton } from "./controls.js";

/** @typedef {import("./shell.js").Screen} Screen */

/** @param {Api.Sector} sector @param {import("../actions/orders.js").ShiftForm} form @returns {Screen} */
export function shiftScreen(sector, form) {
  const { shift, places, target, date, cancel } = form;
  const own = placesOf(sector).targets.filter((post) => shift.precincts.includes(post.precinct));
  const change = cancel ? { cancel: [shift.id] } : { moves: [{ shift_id: shift.id, target, date }] };
  const others = routine.waiting.filter(({ shiftId }) => shiftId !== shift.id);
  const at = `/moves/${others.filter(({ request }) => request.moves).length}`;
  const title = `${nameOf(places.targets, shift.target)}, ${nightText(shift.date)}`;
  const text = `${title} → ${cancel ? t.changes.dropped : `${nameOf(own, target)}, ${date && nightText(date)}`}`;
  const ready = cancel || (date && (target !== shift.target || date !== shift.date));
  return {
    kind: "task",
    title,
    lead: `${pairName(places, shift.precincts)} · ${hoursOf(shift)}`,
    body: h(
      "div.card",
      null,
      chipGroup(t.amend.what, [
        chip(t.amend.move, !cancel, () => (form.cancel = false)),
        chip(t.amend.cancel, Boolean(cancel), () => (form.cancel = true)),
      ]),
      !cancel &&
        row(
          selectField(t.post, `${at}/target`, target, byName(own), (id) => (form.target = id), {
            apply: plainly,
          }),
          dateField(t.night, `${at}/date`, date, (day) => (form.date = day), tonight(sector)),
        ),
      hint(cancel ? t.amend.cancelHint : `${t.amend.moveHint} ${t.byHand.swapHint}`),
      noteField(form),
    ),
    actions: handButtons(sector, { request: change, text, shiftId: shift.id }, others, form.note, ready),
  };
}

/** @param {Api.Sector} sector @param {import("../actions/orders.js").AdditionForm} form @returns {Screen} */
export function additionScreen(sector, form) {
  const places = placesOf(sector);
  const pairs = (sectorGame(sector)?.pairings ?? []).map(({ precincts }) => precincts);
  const post = places.targets.find(({ id }) => id === form.target);
  const able = pairs.filter((each) => post && each.includes(post.precinct));
  const precincts = able.find((each) => pairKey(each) === form.pair) ?? able[0];
  const { target, date } = form;
  const at = `/additions/${routine.waiting.filter(({ request }) => request.additions).length}`;
  const ready = precincts && date;
  const text = ready ? `+ ${nameOf(places.targets, target)}, ${nightText(date)}` : "";
  const choices = able.map((each) => [pairKey(each), pairName(places, each)]);
  const posts = [["", t.amend.choose], ...byName(places.targets)];
  return {
    kind: "task",
    title: t.byHand.add,
    lead: t.byHand.addLead,
    body: h(
      "div.card",
      null,
      row(
        selectField(t.post, `${at}/target`, target, posts, (id) => (form.target = id), { apply: plainly }),
        dateField(t.night, `${at}/date`, date, (day) => (form.date = day), tonight(sector)),
      ),
      precincts &&
        selectField(t.pair, `${at}/precincts`, pairKey(precincts), choices, (key) => (form.pair = key), {
          apply: plainly,
        }),
      noteField(form),
    ),
    actions: handButtons(
      sector,
      { request: { additions: [{ precincts, target, date }] }, text },
      routine.waiting,
      form.note,
      ready,
    ),
  };
}

/**
 * @param {Api.Sector} sector
 * @param {import("../actions/orders.js").Waiting} change
 * @param {import("../actions/orders.js").Waiting[]} others
 * @param {string | undefined} note
 * @param {unknown} ready
 */
function handButtons(sector, change, others, note, ready) {
  const keep = () => {
    routine.waiting = [...others, change];
    open();
  };
  const draft = () => attempt(() => draftGathered(sector, { ...change.request, note }, others));
  return [
    workButton(t.byHand.another, keep, { off: !ready }),
    workButton(t.amend.preview, draft, { class: "primary", off: !ready }),
  ];
}
