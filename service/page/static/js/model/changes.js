/** What differs between two states of the orders. */

/** @typedef {{was?: Api.OrderedShift, now?: Api.OrderedShift, shift: Api.OrderedShift}} Change `shift` is the earlier of the two */

/**
 * Puts each removed shift beside what replaces it, in order of time.
 * @param {{added: Api.OrderedShift[], removed: Api.OrderedShift[]}} changes
 * @returns {Change[]}
 */
export function paired({ added, removed }) {
  const successors = new Map(added.map((shift) => [shift.replaces, shift]));
  const gone = new Set(removed.map((shift) => shift.id));
  return [
    ...removed.map((was) => ({ was, now: successors.get(was.id), shift: was })),
    ...added.filter((now) => !gone.has(now.replaces ?? "")).map((now) => ({ now, shift: now })),
  ].sort((a, b) => a.shift.date.localeCompare(b.shift.date));
}

/** @param {Api.OrderedShift[]} before @param {Api.OrderedShift[]} after */
export function difference(before, after) {
  const lacking = (/** @type {Api.OrderedShift[]} */ shifts, /** @type {Api.OrderedShift[]} */ others) => {
    const ids = new Set(others.map((shift) => shift.id));
    return shifts.filter((shift) => !ids.has(shift.id));
  };
  return { added: lacking(after, before), removed: lacking(before, after) };
}

/**
 * What a draft asked for, to ask again of newer orders.
 * @param {Api.Draft} made
 * @returns {Api.DraftRequest}
 */
export function requestOf({ schedule_id, closures, lifted, changes, note }) {
  const moves = changes.added.flatMap(({ by_hand, replaces, target, date }) =>
    by_hand && replaces ? { shift_id: replaces, target, date } : [],
  );
  // Beside a schedule or a closure, a shift with no successor need not have been cancelled.
  const dropped = schedule_id || closures.length ? [] : paired(changes).filter(({ now }) => !now);
  return {
    schedule_id,
    closures: closures.map(({ id, ...closure }) => closure),
    lift: lifted.map(({ id }) => id),
    cancel: dropped.map(({ shift }) => shift.id),
    moves,
    note,
  };
}
