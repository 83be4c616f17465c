/** The faults that amending and uploading reports commonly meet, known by their wording. */

import { date } from "./format.js";
import { t } from "./texts/index.js";

/** @type {[RegExp, (...found: string[]) => string][]} */
export const ROUTINE_FAULTS = [
  [/^Use letters, digits and \. _ -/, () => t.faults.sectorId],
  [/^This shift has begun/, () => t.faults.shiftBegun],
  [/^No shift in force has this id/, () => t.faults.shiftGone],
  [/^The sector has no orders for ([\d-]+)/, (night) => t.faults.noOrders(date(night))],
  [/^The night of ([\d-]+) has begun/, (night) => t.faults.nightBegun(date(night))],
  [/^A closure keeps this pair/, () => t.faults.closed],
  [/ already has a shift on ([\d-]+), at /, (night) => t.faults.alreadyOut(date(night))],
  [/^No column is headed (?:shift_id|outcome)/, () => t.faults.notReports],
  [/^Row (\d+): No shift in force/, (row) => t.faults.inRow(row, t.faults.shiftGone)],
  [/^Row (\d+): This shift does not begin/, (row) => t.faults.inRow(row, t.faults.shiftAhead)],
  [/^Row (\d+): It says something of the shift/, (row) => t.faults.inRow(row, t.faults.noOutcome)],
  [/^Row (\d+): Say where the patrol went/, (row) => t.faults.inRow(row, t.faults.noPost)],
  [/^Row (\d+): (.+) is not a count\./s, (row, cell) => t.faults.inRow(row, t.faults.notCount(cell))],
];
