/** How many pairs can go out, and how far apart places are. */

/**
 * A number of disjoint pairs that can be reached. Odd cycles can hide one more from this search.
 * @param {Page.Pairing[]} pairings
 */
export function disjointPairs(pairings) {
  const fixed = pairings.filter((pairing) => pairing.fixed);
  const busy = new Set(fixed.flatMap((pairing) => pairing.precincts));
  /** @type {Map<string, string[]>} */
  const partners = new Map();
  for (const { precincts } of pairings.filter((pairing) => !pairing.precincts.some((id) => busy.has(id))))
    for (const [one, other] of [precincts, precincts.toReversed()])
      partners.set(one, [...(partners.get(one) ?? []), other]);
  /** @type {Map<string, string>} */
  const mates = new Map();
  /** @type {(one: string, seen: Set<string>) => boolean} */
  const augment = (one, seen) =>
    (partners.get(one) ?? []).some((other) => {
      if (seen.has(other)) return false;
      const mate = mates.get(other);
      seen.add(other).add(mate ?? other);
      if (mate !== undefined && !augment(mate, seen)) return false;
      mates.set(one, other).set(other, one);
      return true;
    });
  for (const one of partners.keys()) if (!mates.has(one)) augment(one, new Set([one]));
  return fixed.length + mates.size / 2;
}

/**
 * Infinity if either has no place.
 * @param {{location?: Api.Location}} [one]
 * @param {{location?: Api.Location}} [other]
 */
export function kmBetween({ location: here } = {}, { location: there } = {}) {
  const km = here && there ? L.CRS.Earth.distance(...spots(here, there)) / 1000 : NaN;
  return Number.isNaN(km) ? Infinity : km;
}

/** @type {(here: Api.Location, there: Api.Location) => [L.LatLngLiteral, L.LatLngLiteral]} */
const spots = (here, there) => [
  { lat: here.lat, lng: here.lon },
  { lat: there.lat, lng: there.lon },
];
