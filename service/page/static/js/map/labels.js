/** Keeps the marks and names on a map apart. */

/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

export const FEW_POSTS = 30; // with more in view, badges stand further apart and none says 0%
const TOWN_GAP = 14;

/** The space that labels have taken. */
export class Room {
  /** @type {Box[]} */
  taken = [];

  /**
   * Takes the box if it is free.
   * @param {Box} box
   * @param {number} gap to leave round it
   */
  take(box, gap = -2) {
    const free = !this.taken.some((other) => overlap(box, other, gap));
    if (free) this.taken.push(box);
    return free;
  }
}

/** @param {Box} a @param {Box} b @param {number} gap */
const overlap = (a, b, gap) =>
  a.left < b.right + gap && b.left < a.right + gap && a.top < b.bottom + gap && b.top < a.bottom + gap;

/**
 * The highest posts keep their badges, and one that has no room becomes a dot. Then each name goes on
 * whichever side of its mark is free, or is hidden: posts, precincts, countries, and the largest towns first.
 * @param {Element} map
 */
export function arrangeMarks(map) {
  for (const state of ["small", "crowded"])
    for (const each of map.querySelectorAll(`.${state}`)) each.classList.remove(state);

  for (const name of map.querySelectorAll("[data-side]")) name.removeAttribute("data-side");

  // All is measured before anything changes, so that the browser lays the map out once.
  const frame = map.getBoundingClientRect();
  const measure = (/** @type {string} */ selector) =>
    [.../** @type {NodeListOf<HTMLElement>} */ (map.querySelectorAll(selector))].map((element) => ({
      element,
      box: element.getBoundingClientRect(),
      mark: /** @type {HTMLElement} */ (element.closest(".marker, .atlas-name")),
      anchor: /** @type {Element} */ (element.parentElement).getBoundingClientRect(),
      rank: Number(element.dataset.rank ?? 0),
    }));
  const [badges, postNames, otherNames, countries, towns] = [
    ".post-badge",
    ".post-name",
    ".precinct-name",
    ".country-name",
    ".town-name",
  ].map((selector) => measure(selector).sort((a, b) => b.rank - a.rank));

  const room = new Room();
  const dense = badges.filter(({ box }) => overlap(box, frame, 0)).length > FEW_POSTS;
  for (const { box, mark, rank } of badges) {
    const shown = overlap(box, frame, 0) && !(dense && rank < 0) && room.take(box, dense ? 12 : -2);
    mark.classList.toggle("small", !shown);
    // In a crowd, Tab would stop at every dot. The finder reaches them.
    if (mark.hasAttribute("tabindex")) mark.tabIndex = shown || badges.length <= FEW_POSTS ? 0 : -1;
  }
  if (dense) room.taken.push(...[...badges, ...otherNames].map(({ anchor }) => shrunk(anchor, 10)));
  for (const { element, box, mark, anchor } of [...postNames, ...otherNames]) {
    const wanted = !mark.classList.contains("small") && overlap(box, frame, 0);
    const gap = element.matches(".post-name") ? 8 : -6;
    const side = wanted ? sides(box, anchor, gap).findIndex((each) => room.take(each)) : -1;
    element.dataset.side = ["", "opposite", "right", "left"][side] ?? "";
    element.classList.toggle("crowded", side < 0);
  }
  const written = new Set();
  for (const { element, box } of countries) {
    const shown = !written.has(element.textContent) && room.take(box);
    element.classList.toggle("crowded", !shown);
    if (shown) written.add(element.textContent);
  }
  for (const { element, box } of towns) element.classList.toggle("crowded", !room.take(box, TOWN_GAP));
}

/** @param {Box} box @param {number} by */
const shrunk = ({ left, top, right, bottom }, by) => ({
  left: left + by,
  top: top + by,
  right: right - by,
  bottom: bottom - by,
});

/**
 * Where a name is, and where it would be opposite, to the right and to the left. The stylesheet agrees.
 * @param {DOMRect} name
 * @param {DOMRect} mark
 * @param {number} gap at its side
 */
function sides(name, mark, gap) {
  const { width, height } = name;
  const level = mark.top + (mark.height - height) / 2;
  return [
    name,
    new DOMRect(name.left, mark.top + mark.bottom - name.bottom, width, height),
    new DOMRect(mark.right + gap, level, width, height),
    new DOMRect(mark.left - gap - width, level, width, height),
  ];
}
