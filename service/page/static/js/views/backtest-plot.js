/** Predicted against observed, with a dot for each post. */

import { h } from "../dom.js";
import { amount, count, named } from "../format.js";
import { largest } from "../map/colours.js";
import { t } from "../texts/index.js";

const [WIDTH, HEIGHT] = [320, 156];
const EDGE = { left: 46, right: WIDTH - 14, top: 10, bottom: HEIGHT - 32 };
const NAMED_POSTS = 3;
const NAME_LETTERS = 20;
const LINE_HEIGHT = 12;
const CROWD = 60;

/** A round end for an axis, whose half is round too. @param {number} most */
function axisEnd(most) {
  const unit = 10 ** Math.floor(Math.log10(Math.max(most, 1)));
  return Math.max(
    2,
    2 * Math.ceil((([1, 1.2, 1.6, 2, 3, 4, 5, 6, 8].find((n) => n * unit >= most) ?? 10) * unit) / 2),
  );
}

/** @param {Api.Backtest} test @param {Page.Named[]} places */
export function backtestPlot({ posts, basis }, places) {
  const names = new Map(places.map((post) => [post.id, named(post)]));
  const end = axisEnd(largest(posts.flatMap((post) => [post.predicted, post.observed])));
  const x = (/** @type {number} */ value) => EDGE.left + ((EDGE.right - EDGE.left) * value) / end;
  const y = (/** @type {number} */ value) => EDGE.bottom - ((EDGE.bottom - EDGE.top) * value) / end;
  const dots = posts.map(({ target, predicted, observed }) => ({
    name: names.get(target) ?? target,
    cx: x(predicted),
    cy: y(observed),
    predicted,
    observed,
  }));
  const seen = basis === "later_reports" ? t.trust.plot.seen : t.trust.plot.arrested;
  const middle = { x: (EDGE.left + EDGE.right) / 2, y: (EDGE.top + EDGE.bottom) / 2 };
  return h(
    "figure.backtest",
    null,
    h(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": t.trust.plot.title },
      [0, end / 2, end].map((tick) =>
        h(
          "g",
          null,
          h("line", { x1: EDGE.left, x2: EDGE.right, y1: y(tick), y2: y(tick) }),
          h("text", { x: EDGE.left - 7, y: y(tick) + 4, "text-anchor": "end" }, count(tick)),
          h("text", { x: x(tick), y: EDGE.bottom + 15, "text-anchor": "middle" }, count(tick)),
        ),
      ),
      h("line.equal", { x1: x(0), y1: y(0), x2: x(end), y2: y(end) }),
      h("text", { x: middle.x, y: HEIGHT - 3, "text-anchor": "middle" }, t.trust.plot.predicted),
      h("text", { transform: `translate(10 ${middle.y}) rotate(-90)`, "text-anchor": "middle" }, seen),
      dots.map(({ name, cx, cy, predicted, observed }) =>
        h(
          "circle",
          { cx, cy, r: dots.length > CROWD ? 2.5 : 4 },
          h("title", null, t.trust.plot.dot(name, amount(predicted), count(observed))),
        ),
      ),
      labels(dots, middle.x),
    ),
  );
}

/**
 * For the posts that matter most, as far as there is room.
 * @param {{name: string, cx: number, cy: number, predicted: number, observed: number}[]} dots
 * @param {number} middle
 */
function labels(dots, middle) {
  const size = (/** @type {(typeof dots)[0]} */ dot) => Math.max(dot.predicted, dot.observed);
  /** @type {number[]} */
  const taken = [];
  return [...dots]
    .sort((a, b) => size(b) - size(a))
    .slice(0, NAMED_POSTS)
    .map(({ name, cx, cy }) => {
      const y = Math.min(cy + 4, EDGE.bottom - 6);
      if (taken.some((other) => Math.abs(other - y) < LINE_HEIGHT)) return undefined;
      taken.push(y);
      const text = name.length > NAME_LETTERS ? `${name.slice(0, NAME_LETTERS - 1)}…` : name;
      const side = cx > middle ? { x: cx - 7, "text-anchor": "end" } : { x: cx + 7 };
      return h("text.name", { ...side, y }, text);
    });
}
