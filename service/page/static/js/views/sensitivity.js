/** How far the plan moves when the assumptions do: the paper's Figure 7. */

import { testSensitivity } from "../actions/planning.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { amount, count, nameOf, percent } from "../format.js";
import { largest } from "../map/colours.js";
import { riskIsStale } from "../model/payoffs.js";
import { workspace } from "../state.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import { button, hint, scroller, section, workButton } from "./controls.js";

const MARKS = ["circle", "triangle", "square"];
const SHAPES = ["M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0", "M0-6L6 5H-6Z", "M-4.5-4.5h9v9h-9Z"];
const LETTER_WIDTH = 6;
const MARGIN = { left: 46, top: 10, bottom: 36 };
const HEIGHT = 115;
const LEAST_WIDTH = 760;
const LEAST_STEP = 44;
const MOST_POSTS = 14;

export function sensitivitySection() {
  const off = riskIsStale() || Boolean(workspace.jobs.sensitivity);
  return section(
    t.sensitivity.title,
    hint(t.sensitivity.hint),
    workButton(t.sensitivity.run, () => attempt(testSensitivity), { off, id: "test-assumptions" }),
  );
}

/**
 * The base plan and the two farthest from it, each as every post's mean coverage.
 * @param {Api.Sensitivity} found
 */
function seriesOf({ base, variants, farthest_rationality_variant, farthest_clusters_variant }) {
  const posts = [...new Set(base.coverage.map((slot) => slot.target))];
  const nights = base.coverage.length / posts.length;
  const byPost = (/** @type {number[]} */ coverage) => {
    const means = new Map(posts.map((post) => [post, 0]));
    base.coverage.forEach(({ target }, index) =>
      means.set(target, (means.get(target) ?? 0) + coverage[index] / nights),
    );
    return [...means.values()];
  };
  const routes = variants[farthest_rationality_variant ?? -1];
  const clusters = variants[farthest_clusters_variant ?? -1];
  const series = [
    {
      label: t.sensitivity.base,
      meaning: t.sensitivity.baseHint,
      values: byPost(base.coverage.map((slot) => slot.probability)),
    },
    routes && {
      label: `${t.fields.rationality}: ${amount(routes.rationality)}`,
      meaning: t.sensitivity.rationalityHint,
      values: byPost(routes.coverage),
    },
    clusters && {
      label: `${t.map.layers.clusters}: ${Object.values(clusters.crime_clusters).join(", ")}`,
      meaning: t.sensitivity.clustersHint,
      values: byPost(clusters.coverage),
    },
  ];
  return { posts, series: series.filter(Boolean) };
}

/**
 * Of many posts, those where the plans differ most, and then the most guarded.
 * @param {ReturnType<typeof seriesOf>} all
 */
function mostMoved({ posts, series }) {
  if (posts.length <= MOST_POSTS) return { posts, series };
  const kept = posts
    .map((_, index) => {
      const own = series.map(({ values }) => values[index]);
      return { index, most: largest(own), moved: Math.round(100 * (largest(own) - Math.min(...own))) };
    })
    .sort((a, b) => b.moved - a.moved || b.most - a.most)
    .slice(0, MOST_POSTS);
  return {
    posts: kept.map(({ index }) => posts[index]),
    series: series.map((each) => ({ ...each, values: kept.map(({ index }) => each.values[index]) })),
  };
}

/** @param {Page.Region} region */
export function sensitivityFigure(region) {
  const found = stored.sensitivity();
  if (!found) return undefined;
  const all = seriesOf(found);
  const { posts, series } = mostMoved(all);
  const regret = largest(
    found.variants.map(({ loss, defender_value }) => (defender_value ? loss / Math.abs(defender_value) : 0)),
  );
  return h(
    "section",
    null,
    h(
      "div.card-head",
      null,
      h("h2", { id: "sensitivity", tabindex: -1 }, t.sensitivity.figure),
      button("✕", () => (workspace.sensitivityId = undefined), {
        class: "quiet icon",
        "aria-label": t.close,
      }),
    ),
    hint(t.sensitivity.summary(percent(regret))),
    h(
      "ul.series",
      null,
      series.map(({ label, meaning }, index) =>
        h("li", null, h(`i.${MARKS[index]}.series-${index}`), label, h("small", null, meaning)),
      ),
    ),
    scroller(t.sensitivity.figure, plot(region, posts, series)),
    posts.length < all.posts.length &&
      hint(t.sensitivity.mostMoved(count(posts.length), count(all.posts.length))),
  );
}

/**
 * @param {Page.Region} region
 * @param {string[]} posts
 * @param {{label: string, values: number[]}[]} series
 */
function plot(region, posts, series) {
  const step = Math.max(LEAST_STEP, LEAST_WIDTH / posts.length);
  const width = MARGIN.left + step * posts.length;
  const top = Math.ceil(largest(series.flatMap(({ values }) => values)) * 10) / 10 || 1;
  const x = (/** @type {number} */ index) => MARGIN.left + step * (index + 0.5);
  const y = (/** @type {number} */ value) => MARGIN.top + HEIGHT * (1 - value / top);
  const box = `0 0 ${width} ${MARGIN.top + HEIGHT + MARGIN.bottom}`;
  return h(
    "svg.plot",
    {
      viewBox: box,
      role: "img",
      "aria-label": t.sensitivity.figure,
      style: { "min-width": `${0.75 * width}px` },
    },
    [0, top / 2, top].map((level) =>
      h(
        "g",
        null,
        h("line", { x1: MARGIN.left, x2: width, y1: y(level), y2: y(level) }),
        h("text", { x: MARGIN.left - 6, y: y(level) + 4, "text-anchor": "end" }, percent(level)),
      ),
    ),
    posts.map((post, index) => {
      const name = nameOf(region.targets, post);
      const lines = twoLines(name, Math.floor(step / LETTER_WIDTH)).map((line) =>
        h("tspan", { x: x(index), dy: 12 }, line),
      );
      return h("text", { y: y(0) + 8, "text-anchor": "middle" }, lines, h("title", null, name));
    }),
    series.map(({ label, values }, order) =>
      h(
        `g.series-${order}`,
        null,
        values.map((value, index) =>
          h(
            "path",
            { d: SHAPES[order], transform: `translate(${x(index) + 12 * (order - 1)} ${y(value)})` },
            h("title", null, `${nameOf(region.targets, posts[index])}, ${label}: ${percent(value)}`),
          ),
        ),
      ),
    ),
  );
}

/** @param {string} name @param {number} room letters on a line */
function twoLines(name, room) {
  const space = name.length > room ? name.lastIndexOf(" ", room) : -1;
  const lines = space > 0 ? [name.slice(0, space), name.slice(space + 1)] : [name];
  return lines.map((line) => (line.length > room ? `${line.slice(0, room - 1)}…` : line));
}
