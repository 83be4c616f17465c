/** Dates and shifts, by the sector's clock and not the browser's. */

const DAY_MS = 86_400_000;

/** @param {string} date @param {number} days */
export const addDays = (date, days) => new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

/** @param {string} first @param {string} last */
export const daysBetween = (first, last) => Math.round((Date.parse(last) - Date.parse(first)) / DAY_MS);

/** Worked out here, since a phone may have had no signal since yesterday. @param {{timezone: string}} sector */
export function tonight({ timezone }) {
  const clock = new Intl.DateTimeFormat("en-US", {
    timeZone: timezone,
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
  });
  const part = Object.fromEntries(clock.formatToParts().map(({ type, value }) => [type, value]));
  return `${part.year}-${part.month}-${part.day}`;
}

/**
 * The first day of the week that holds `date`. Weeks start on the weekday of `like`, a Monday by default.
 * @param {string} date
 */
export const weekOf = (date, like = "2024-01-01") =>
  addDays(like, 7 * Math.floor(daysBetween(like, date) / 7));

/** @param {Api.OrderedShift} shift */
export const hasBegun = (shift) => Date.parse(shift.starts_at) <= Date.now();

/** @param {Api.OrderedShift} shift */
export const hasEnded = (shift) => Date.parse(shift.ends_at) <= Date.now();

/** @param {Api.OrderedShift} shift */
export const lengthInHours = (shift) => (Date.parse(shift.ends_at) - Date.parse(shift.starts_at)) / 3_600_000;

/** @param {Api.OrderedShift} shift */
export const hoursOf = (shift) => `${shift.starts_at.slice(11, 16)}–${shift.ends_at.slice(11, 16)}`;

/** As the service's sheets have it. @param {Api.OrderedShift} shift */
export function isByDay({ starts_at, ends_at, date }) {
  const hour = Number(starts_at.slice(11, 13));
  return hour >= 4 && hour < 17 && ends_at.startsWith(date);
}
