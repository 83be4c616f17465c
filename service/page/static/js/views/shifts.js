/** All that a sector's reader or reporter sees, made for a phone: last night, tonight, and the nights ahead. */

import { pathOf, shiftsPath } from "../actions/orders.js";
import { hasKey, staySignedIn, staysSignedIn } from "../api.js";
import { h } from "../dom.js";
import { date, list, moment, nameOf, named, pairName } from "../format.js";
import { heardAt, live } from "../live.js";
import { addDays, hasBegun, hasEnded, hoursOf, isByDay, tonight } from "../model/nights.js";
import { state } from "../state.js";
import { t } from "../texts/index.js";
import { checkField, empty, hint, loading, note, plainly, section } from "./controls.js";
import { news } from "./news.js";
import { outboxNote, reportChoices, reportPanel } from "./report-form.js";
import { downloads, shiftList } from "./shift-list.js";
import { shortList } from "./short-list.js";
import { sketch } from "./sketch.js";
import { position } from "./week-table.js";

const NIGHTS_TO_REPORT = 14;

/** @returns {import("./shell.js").Screen} */
export function shiftsScreen() {
  const { sector_id = "", role, precincts } = state.access ?? {};
  const reports = role === "reporter";
  /** @type {Api.Sector | undefined} */
  const sector = live(pathOf({ id: sector_id }), { kept: "sector" });
  const query = sector && reports ? { first_date: addDays(tonight(sector), -NIGHTS_TO_REPORT) } : {};
  const path = shiftsPath({ id: sector_id }, query);
  /** @type {Api.Orders | undefined} */
  const orders = sector && live(path, { kept: "orders" });
  const screen = { kind: /** @type {const} */ ("phone"), title: t.schedule.mine };
  if (!sector || !orders)
    return {
      ...screen,
      body: [outboxNote(), state.cutOff ? note("warning", t.problems.unreachable) : loading()],
    };
  const own = precincts?.map((id) => nameOf(orders.precincts, id));
  const today = tonight(sector);
  const coming = orders.shifts.filter((shift) => !hasEnded(shift));
  const words = orders.shifts.length && orders.shifts.every(isByDay) ? t.shifts.byDay : t.shifts.byNight;
  const [later, more] = shortList(
    "later",
    coming.filter((shift) => shift.date > today),
  );
  return {
    ...screen,
    lead: own ? list(own) : named(sector),
    body: [
      h(
        "div",
        { role: "status" },
        state.cutOff && note("warning", t.shifts.cutOff(moment(heardAt(path) ?? ""))),
      ),
      h("div", { role: "alert" }, news(sector, orders)),
      reports && outboxNote(orders.revision ? reportChoices(sector) : undefined),
      reports && lastShifts(sector, orders),
      orders.revision
        ? tonightCards(
            coming.filter((shift) => shift.date <= today),
            orders,
            today,
            words.today,
          )
        : empty(t.orders.emptyTitle, t.shifts.nothingYet),
      later.length > 0 &&
        section(words.ahead, h("div.card", null, shiftList(later, orders, hoursMark, true), more)),
      sector.notice_days !== undefined && orders.last_date && hint(t.shifts.notice(date(orders.last_date))),
      reports && earlierShifts(sector, orders),
      orders.revision > 0 && section(t.shifts.take, downloads(sector, {}, ["pdf", "ics", "xlsx", "csv"])),
      hasKey() &&
        checkField(t.shifts.stay, "stay", staysSignedIn(), staySignedIn, {
          hint: t.shifts.stayHint,
          apply: plainly,
        }),
      h("p.confidential", null, t.schedule.confidential, " · ", t.orders.revision(orders.revision)),
    ],
  };
}

/** @param {Api.OrderedShift} shift */
const wordsFor = (shift) => (isByDay(shift) ? t.shifts.byDay : t.shifts.byNight);

/** @param {Api.OrderedShift} shift */
const hoursMark = (shift) => h("small", null, hoursOf(shift));

/**
 * @param {string} heading
 * @param {Api.OrderedShift} shift
 * @param {Page.Places} places
 * @param {import("../dom.js").Content} [more]
 */
function shiftCard(heading, shift, places, more) {
  const post = nameOf(places.targets, shift.target);
  return h(
    "section.card.shift",
    { "data-key": shift.id, "aria-label": `${heading}: ${post}`, class: !hasEnded(shift) && "tonight" },
    h(
      "p.when",
      null,
      h("b", null, heading),
      date(shift.date, { weekday: "long", day: "numeric", month: "long" }),
    ),
    h("h2", null, post),
    h("p", null, h("b", null, hoursOf(shift))),
    h("p", null, pairName(places, shift.precincts)),
    more,
  );
}

/** @param {Api.OrderedShift[]} shifts @param {Api.Orders} orders @param {string} today @param {string} heading if there is none */
function tonightCards(shifts, orders, today, heading) {
  if (!shifts.length) {
    const isOver = orders.shifts.some(({ date }) => date === today);
    const when = date(today, { weekday: "long", day: "numeric", month: "long" });
    return h(
      "section.card.shift",
      { "aria-label": heading },
      h("p.when", null, h("b", null, heading), when),
      h("h2", null, isOver ? t.shifts.noMore : t.shifts.off),
    );
  }
  const cards = shifts.map((shift) => {
    const { location, directions } = orders.targets.find(({ id }) => id === shift.target) ?? {};
    const href = location && `geo:${location.lat.toFixed(6)},${location.lon.toFixed(6)}`;
    const reports = state.access?.role === "reporter" && hasBegun(shift);
    return shiftCard(hasBegun(shift) ? t.shifts.now : wordsFor(shift).today, shift, orders, [
      directions && h("p.directions", null, directions),
      location &&
        h(
          "div.whereabouts",
          null,
          h("a.position", { href }, position(location)),
          sketch(orders.sector_id, shift),
        ),
      reports && reportPanel({ id: orders.sector_id, revision: orders.revision }, shift, orders, false),
    ]);
  });
  return h("div", null, cards);
}

/** The shifts that have ended: those of the latest night, and the rest. @param {Api.Orders} orders */
function ended(orders) {
  const all = orders.shifts.filter(hasEnded).toReversed();
  const isLatest = (/** @type {Api.OrderedShift} */ shift) => shift.date === all[0].date;
  return { latest: all.filter(isLatest), earlier: all.filter((shift) => !isLatest(shift)) };
}

/** @param {Api.Sector} sector @param {Api.Orders} orders */
function lastShifts(sector, orders) {
  const cards = ended(orders).latest.map((shift) => {
    const heading =
      shift.date === addDays(tonight(sector), -1) ? wordsFor(shift).yesterday : t.shifts.lastShift;
    return shiftCard(heading, shift, orders, reportPanel(sector, shift, orders, true));
  });
  return h("div", null, cards);
}

/** @param {Api.Sector} sector @param {Api.Orders} orders */
function earlierShifts(sector, orders) {
  const { earlier } = ended(orders);
  const list = shiftList(earlier, orders, (shift) => reportPanel(sector, shift, orders, false));
  return earlier.length > 0 && section(t.shifts.earlier, h("div.card.reported", null, list));
}
