/** What differs between two states of the orders. */

/** @typedef {{added: Api.OrderedShift[], removed: Api.OrderedShift[], cancelled?: Api.OrderedShift[]}} Changes */
/** @typedef {{was?: Api.OrderedShift, now?: Api.OrderedShift, shift: Api.OrderedShift}} Change `shift` is the earlier of the two */

/**
 * Puts each removed shift beside what replaces it, in order of time.
 * @param {Changes} changes
 * @returns {Change[]}
 */
export function paired({ added, removed, cancelled = [] }) {
  const byId = new Map(added.map((shift) => [shift.id, shift]));
  const successors = new Map([
    ...cancelled.map(({ id, replaced_by = "" }) => /** @type {const} */ ([id, byId.get(replaced_by)])),
    ...added.map((shift) => /** @type {const} */ ([shift.replaces, shift])),
  ]);
  const heirs = new Set(removed.map((shift) => successors.get(shift.id)));
  return [
    ...removed.map((was) => ({ was, now: successors.get(was.id), shift: was })),
    ...added.filter((now) => !heirs.has(now)).map((now) => ({ now, shift: now })),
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
 * What a draft asked for, to ask again of newer orders. One in format 2 does not say, so its changes must tell.
 * @param {Api.Draft} made
 * @returns {Api.DraftRequest}
 */
export function requestOf({ request, schedule_id, closures, lifted, changes, note }) {
  if (request) return request;
  const moves = changes.added.flatMap(({ by_hand, replaces, target, date }) =>
    by_hand && replaces ? { shift_id: replaces, target, date } : [],
  );
  const isClosed = (/** @type {Api.OrderedShift} */ shift) =>
    closures.some(
      ({ targets, precincts, first_date, last_date }) =>
        first_date <= shift.date &&
        shift.date <= last_date &&
        (targets?.includes(shift.target) || precincts?.some((id) => shift.precincts.includes(id))),
    );
  const dropped = schedule_id ? [] : paired(changes).filter(({ now, shift }) => !now && !isClosed(shift));
  return {
    schedule_id,
    closures: closures.map(({ id, ...closure }) => closure),
    lift: lifted.map(({ id }) => id),
    cancel: dropped.map(({ shift }) => shift.id),
    moves,
    note,
  };
}
