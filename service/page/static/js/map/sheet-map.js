/** A map that is a picture: it keeps its place in a sheet, and prints as it looks. */

import { h } from "../dom.js";
import { count, named } from "../format.js";
import { listed } from "../stored.js";
import { t } from "../texts/index.js";
import { OUTLINES, atlasPath, countriesOf } from "./atlas.js";
import { largest, shade } from "./colours.js";
import { Room } from "./labels.js";
import { point } from "./markers.js";

const SIZE = L.point(520, 520);
const MARGIN = L.point(80, 36);
const CLOSEST = 11;
const LETTER = 6.6; // wide, at most, on average
const MOST_NAMED = 24;
const CRS = L.CRS.EPSG3857;

/**
 * A circle's area goes with its value. A post with no value is a cross.
 * @param {string} title
 * @param {(Page.Named & {location?: Api.Location, value?: number, note: string})[]} posts
 */
export function sheetMap(title, posts) {
  const placed = posts.flatMap((post) => {
    const where = point(post);
    return where ? { ...post, where } : [];
  });
  if (!placed.length) return undefined;
  const { bounds, project, kmWide } = frameOf(placed.map((post) => post.where));
  /** @type {import("./atlas.js").Outlines | undefined} */
  const outlines = /** @type {any} */ (listed(atlasPath("outlines", bounds)));
  /** @type {import("./atlas.js").Town[]} */
  const towns = /** @type {any} */ (listed(atlasPath("towns", bounds))) ?? [];

  const most = largest(placed.map((post) => post.value ?? 0));
  const [least, greatest] = placed.length > 60 ? [3, 10] : [4, 15];
  const marks = placed
    .map((post) => ({
      ...post,
      at: project(post.where),
      radius:
        post.value === undefined
          ? least - 1
          : Math.max(least, greatest * Math.sqrt(post.value / (most || 1))),
    }))
    .sort((a, b) => (b.value ?? -1) - (a.value ?? -1));

  const room = new Room();
  room.taken = marks.map(({ at, radius }) => boxAt(at, 2 * radius, 2 * radius));
  /** @param {string} kind @param {string} text @param {L.Point[]} places for its middle, the best first */
  const label = (kind, text, places, gap = 0) => {
    const at = places.find((place) => {
      const box = boxAt(place, LETTER * text.length, 12);
      return (
        box.left > 0 && box.top > 0 && box.right < SIZE.x && box.bottom < SIZE.y - 24 && room.take(box, gap)
      );
    });
    return at && h(`text.${kind}`, { x: at.x, y: at.y + 4 }, text);
  };
  const postNames = marks.slice(0, MOST_NAMED).map((post) => {
    const [across, down] = [post.radius + 3 + (LETTER * named(post).length) / 2, post.radius + 8];
    const sides = [L.point(across, 0), L.point(-across, 0), L.point(0, -down), L.point(0, down)];
    return label(
      "post",
      named(post),
      sides.map((side) => post.at.add(side)),
    );
  });
  const countries = countriesOf(towns);
  const countryNames = [...new Set(countries.map(({ name }) => name))].map((name) => {
    const places = countries.filter((each) => each.name === name);
    return label(
      "country",
      name.toUpperCase(),
      places.map(({ lat, lon }) => project([lat, lon])),
      8,
    );
  });
  const townNames = towns.map(({ name, lat, lon }) =>
    label("town", `• ${name}`, [project([lat, lon]).add([(LETTER * (name.length + 1)) / 2, 0])], 18),
  );
  const path = (/** @type {[number, number][][]} */ lines) =>
    lines
      .map(
        (line) =>
          `M${line
            .map((place) => project(place))
            .map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`)
            .join("L")}`,
      )
      .join("");

  return h(
    "svg.sheet-map",
    { viewBox: `0 0 ${SIZE.x} ${SIZE.y}`, role: "img", "aria-label": title, class: outlines && "charted" },
    h("g", null, outlines && OUTLINES.map((kind) => h(`path.atlas-${kind}`, { d: path(outlines[kind]) }))),
    h(
      "g",
      null,
      marks.toReversed().map((post) => mark(post, most)),
    ),
    h("g", null, townNames, countryNames, postNames),
    scale(kmWide),
    h("text.credit", { x: SIZE.x - 4, y: SIZE.y - 4 }, t.map.credit),
  );
}

/** @param {L.LatLng[]} places */
function frameOf(places) {
  const world = L.bounds(places.map((place) => CRS.latLngToPoint(place, 0)));
  const [room, extent] = [SIZE.subtract(MARGIN.multiplyBy(2)), world.getSize()];
  const zoom = Math.min(CLOSEST, Math.log2(Math.min(room.x / extent.x, room.y / extent.y)));
  const corner = world
    .getCenter()
    .multiplyBy(2 ** zoom)
    .subtract(SIZE.divideBy(2));
  const at = (/** @type {number} */ x, /** @type {number} */ y) =>
    CRS.pointToLatLng(corner.add([x, y]), zoom);
  return {
    bounds: L.latLngBounds(at(-4, -4), at(SIZE.x + 4, SIZE.y + 4)),
    project: (/** @type {L.LatLngExpression} */ place) =>
      CRS.latLngToPoint(L.latLng(place), zoom).subtract(corner),
    kmWide: at(0, SIZE.y / 2).distanceTo(at(1, SIZE.y / 2)) / 1000,
  };
}

/** @param {L.Point} middle @param {number} width @param {number} height */
const boxAt = ({ x, y }, width, height) => new DOMRect(x - width / 2, y - height / 2, width, height);

/** @param {Page.Named & {at: L.Point, radius: number, value?: number, note: string}} post @param {number} most */
function mark(post, most) {
  const { at, radius, value } = post;
  const title = h("title", null, `${named(post)}: ${post.note}`);
  const side = 2 * radius;
  return value === undefined
    ? h(
        "path.unwatched",
        { d: `M${at.x - radius} ${at.y - radius}l${side} ${side}m0 ${-side}l${-side} ${side}` },
        title,
      )
    : h("circle", { cx: at.x, cy: at.y, r: radius, fill: shade("risk", value, most).background }, title);
}

/** @param {number} kmWide of one unit of the picture */
function scale(kmWide) {
  const power = 10 ** Math.floor(Math.log10(100 * kmWide));
  const km = power * ([5, 2].find((step) => step * power <= 100 * kmWide) ?? 1);
  const y = SIZE.y - 18;
  return h(
    "g.scale",
    null,
    h("path", { d: `M10 ${y - 4}v4h${km / kmWide}v-4` }),
    h("text", { x: 10 + km / kmWide / 2, y: y - 5 }, `${count(km)} km`),
  );
}
