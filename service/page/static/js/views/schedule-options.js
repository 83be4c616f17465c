/** What is asked of the next draw. */

import { drawAgain } from "../actions/planning.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { workspace } from "../state.js";
import { t } from "../texts/index.js";
import { WHOLE, hint, numberField, plainly, selectField, textField, workButton } from "./controls.js";

/** @param {boolean} weekly */
export function periodsField(weekly) {
  const { calendar } = workspace;
  const label = weekly ? t.fields.periods : t.schedule.nights;
  return numberField(label, "/periods", calendar.periods, (many) => (calendar.periods = many), {
    ...WHOLE,
    apply: plainly,
  });
}

/** @param {boolean} weekly */
export function drawOptions(weekly) {
  const { calendar } = workspace;
  const zones = [...new Set([calendar.timezone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();
  const clock = (/** @type {"shift_start" | "shift_end"} */ name) =>
    textField(t.fields[name], `/${name}`, calendar[name], (time) => (calendar[name] = time), {
      type: "time",
      apply: plainly,
    });
  return h(
    "section.card.draw",
    null,
    h(
      "div.fields",
      null,
      textField(
        t.fields.start_date,
        "/start_date",
        calendar.start_date,
        (day) => (calendar.start_date = day || undefined),
        { type: "date", apply: plainly },
      ),
      periodsField(weekly),
      numberField(
        weekly ? t.fields.pairing_periods : t.schedule.keepNights,
        "/pairing_periods",
        calendar.pairing_periods,
        (many) => (calendar.pairing_periods = many),
        { ...WHOLE, apply: plainly },
      ),
      weekly &&
        numberField(
          t.fields.shift_spread,
          "/shift_spread",
          calendar.shift_spread ?? 0,
          (many) => (calendar.shift_spread = many),
          { ...WHOLE, min: 0, apply: plainly },
        ),
      clock("shift_start"),
      clock("shift_end"),
      selectField(
        t.fields.timezone,
        "/timezone",
        calendar.timezone,
        zones.map((zone) => [zone, zone.replaceAll("_", " ")]),
        (zone) => (calendar.timezone = zone),
        { apply: plainly },
      ),
    ),
    h(
      "div.actions",
      null,
      workButton(workspace.scheduleId ? t.schedule.drawAgain : t.schedule.draw, () => attempt(drawAgain), {
        class: !workspace.scheduleId && "primary",
      }),
      hint(t.schedule.drawHint),
    ),
  );
}
