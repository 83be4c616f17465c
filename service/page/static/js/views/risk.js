/** Step 3: where the risk lies, and the assumptions behind it. */

import { estimate } from "../actions/planning.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { count, named, percent } from "../format.js";
import { largest, shade } from "../map/colours.js";
import { canEstimate, hasPayoffs, riskIsStale, riskShares } from "../model/payoffs.js";
import { noticeText } from "../problems.js";
import { draft, goTo, select, state } from "../state.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import {
  WHOLE,
  backButton,
  bar,
  button,
  checkField,
  empty,
  folded,
  hint,
  loading,
  nextButton,
  note,
  numberField,
  optional,
  section,
  warnings,
  workButton,
} from "./controls.js";
import { editsNote, payoffsForm } from "./payoffs.js";
import { sensitivityFigure, sensitivitySection } from "./sensitivity.js";

/** @param {Page.Region} region @returns {import("./shell.js").Screen} */
export function riskScreen(region) {
  const shares = riskShares();
  const post = region.targets.find(({ id }) => id === state.selection?.id && shares.has(id));
  const needsEstimate = canEstimate() && (!hasPayoffs() || riskIsStale());
  const again = hasPayoffs() ? t.risk.estimateAgain : t.risk.estimate;
  return {
    title: t.risk.title,
    lead: post ? undefined : t.risk.lead,
    body: post ? [backButton(), payoffsForm(post)] : overview(region, shares),
    actions: needsEstimate
      ? workButton(again, () => attempt(estimate), { class: "primary" })
      : nextButton("patrols"),
    figure: sensitivityFigure(region),
    map: {
      border: region,
      offered: ["arrests", "origins", "clusters", "flows", "areas"],
      usual: ["arrests", "areas"],
      shading: shares.size ? { ramp: "risk", title: t.risk.share, values: shares } : undefined,
      marked: post && [post.id],
      onPost: (id) => select({ kind: "post", id }),
    },
  };
}

/** @param {Page.Region} region @param {Map<string, number>} shares */
function overview(region, shares) {
  if (!hasPayoffs() && !canEstimate()) {
    return empty(
      t.risk.emptyTitle,
      t.risk.emptyText,
      button(t.goTo(t.steps.arrests), () => goTo("arrests")),
    );
  }
  const found = draft.reopenedId ? undefined : stored.estimate();
  return [
    riskIsStale() && note("warning", t.risk.stale),
    draft.reopenedId && note("info", t.risk.reopened),
    editsNote(),
    hasPayoffs() &&
      section(
        t.risk.share,
        hint(found ? t.risk.basis(count(found.incidents_used)) : t.risk.choosePost),
        shares.size ? ranking(region, shares) : loading(),
        warnings(found?.warnings.map((notice) => noticeText(notice, region, region.crimes)) ?? []),
      ),
    canEstimate() && assumptions(region),
    found && sensitivitySection(),
  ];
}

/** @param {Page.Region} region @param {Map<string, number>} shares */
function ranking(region, shares) {
  const most = largest(shares.values());
  const ranked = region.targets.flatMap((post) =>
    shares.has(post.id) ? { post, share: shares.get(post.id) ?? 0 } : [],
  );
  return h(
    "ul.items.ranking",
    null,
    ranked
      .sort((a, b) => b.share - a.share)
      .map(({ post, share }) => {
        const content = [
          h("span", null, named(post)),
          bar(share / most, shade("risk", share, most).background),
          h("b", null, percent(share)),
        ];
        return h(
          "li",
          null,
          button(content, () => select({ kind: "post", id: post.id })),
        );
      }),
  );
}

/** @param {Page.Region} region */
function assumptions(region) {
  const { parameters } = draft;
  const ownClusters = (/** @type {Page.Crime} */ crime) => {
    const pointer = `/crime_clusters/${crime.id.replaceAll("~", "~0").replaceAll("/", "~1")}`;
    const set = (/** @type {number} */ many) => {
      const given = Object.entries({ ...parameters.crime_clusters, [crime.id]: many }).filter(
        ([, each]) => !Number.isNaN(each),
      );
      parameters.crime_clusters = given.length ? Object.fromEntries(given) : undefined;
    };
    return numberField(t.risk.clustersOf(named(crime)), pointer, parameters.crime_clusters?.[crime.id], set, {
      ...WHOLE,
      placeholder: parameters.clusters || undefined,
    });
  };
  return section(
    t.risk.assumptions,
    numberField(
      t.fields.rationality,
      "/rationality",
      parameters.rationality,
      (value) => (parameters.rationality = value),
      {
        min: 0,
        hint: t.risk.rationalityHint(String(state.defaults.rationality)),
      },
    ),
    numberField(
      t.fields.clusters,
      "/clusters",
      parameters.clusters,
      (value) => (parameters.clusters = value),
      {
        ...WHOLE,
        hint: t.risk.clustersHint(String(state.defaults.clusters)),
      },
    ),
    folded(
      t.moreOptions,
      region.crimes.map(ownClusters),
      numberField(
        t.fields.half_life_days,
        "/half_life_days",
        parameters.half_life_days,
        (days) => (parameters.half_life_days = optional(days)),
        {
          hint: t.risk.halfLifeHint,
        },
      ),
      region.days &&
        checkField(
          t.fields.weekday_weights,
          "/weekday_weights",
          Boolean(parameters.weekday_weights),
          (on) => (parameters.weekday_weights = on),
        ),
    ),
  );
}
