/** Keeps the names on the map apart. */

/** @param {DOMRect} a @param {DOMRect} b */
const overlap = (a, b) =>
  a.left < b.right - 2 && b.left < a.right - 2 && a.top < b.bottom - 2 && b.top < a.bottom - 2;

/**
 * Puts each name on whichever side of its mark is free, posts first, and hides it if neither is.
 * @param {Element} map
 */
export function arrangeNames(map) {
  const taken = [...map.querySelectorAll(".post-badge")].map((badge) => badge.getBoundingClientRect());
  for (const name of [...map.querySelectorAll(".post-name"), ...map.querySelectorAll(".precinct-name")]) {
    const fits = (/** @type {boolean} */ flipped) => {
      name.classList.toggle("flipped", flipped);
      const box = name.getBoundingClientRect();
      return !taken.some((other) => overlap(box, other));
    };
    const shown = fits(false) || fits(true);
    name.classList.toggle("crowded", !shown);
    if (shown) taken.push(name.getBoundingClientRect());
  }
}
