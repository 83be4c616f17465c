/** Step 3: where the risk lies, and the assumptions behind it. */

import { estimate } from "../actions/planning.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { count, named, percent } from "../format.js";
import { largest, shade } from "../map/colours.js";
import { canEstimate, hasPayoffs, riskIsStale, riskShares } from "../model/payoffs.js";
import { estimateOfGame } from "../model/trust.js";
import { noticeText } from "../problems.js";
import { workspace, goTo, select, state } from "../state.js";
import { stored } from "../stored.js";
import { t } from "../texts/index.js";
import { assumptions } from "./assumptions.js";
import {
  backButton,
  bar,
  button,
  empty,
  hint,
  loading,
  nextButton,
  note,
  section,
  warnings,
  workButton,
} from "./controls.js";
import { nearness, postFlows, reportsChanged, sources, weekdays } from "./evidence.js";
import { editsNote, payoffsForm } from "./payoffs.js";
import { sensitivityFigure, sensitivitySection } from "./sensitivity.js";
import { shortList } from "./short-list.js";
import { trust } from "./trust.js";

/** @param {Api.Estimate} estimate @param {string} code */
const toldElsewhere = ({ nearness, parameters }, code) =>
  ["worse_than_even", "untested", "distant_incidents"].includes(code) ||
  (code === "far_incidents" && nearness && parameters.max_distance_km === nearness.near_km);

const estimateInHand = () => (workspace.reopenedId ? undefined : stored.estimate());

/** @param {Page.Region} region @returns {import("./shell.js").Screen} */
export function riskScreen(region) {
  const shares = riskShares();
  const post = region.targets.find(({ id }) => id === state.selection?.id && shares.has(id));
  const needsEstimate = canEstimate() && (!hasPayoffs() || riskIsStale());
  const again = hasPayoffs() ? t.risk.estimateAgain : t.risk.estimate;
  const found = estimateInHand();
  return {
    title: t.risk.title,
    lead: post || hasPayoffs() ? undefined : t.risk.lead,
    body: post
      ? [backButton(), payoffsForm(post), found && postFlows(found, post.id)]
      : overview(region, shares),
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
  const found = estimateInHand();
  const notices = found?.warnings.filter(({ code }) => !toldElsewhere(found, code)) ?? [];
  const [shown, more] = shortList("risk notices", notices, 5);
  return [
    riskIsStale() && note("warning", t.risk.stale),
    workspace.reopenedId && note("info", t.risk.reopened),
    hasPayoffs() && trust(workspace.reopenedId ? estimateOfGame(workspace.reopenedId) : found),
    editsNote(),
    hasPayoffs() &&
      section(
        t.risk.share,
        hint(found ? t.risk.basis(count(found.incidents_used)) : t.risk.choosePost),
        found && nearness(found),
        shares.size ? ranking(region, shares) : loading(),
        warnings(shown.map((notice) => noticeText(notice, region, region.crimes))),
        more,
      ),
    found && weekdays(found),
    found && reportsChanged(found),
    found && sources(found),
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
  const [shown, more] = shortList(
    "ranking",
    ranked.sort((a, b) => b.share - a.share),
  );
  const items = h(
    "ul.items.ranking",
    null,
    shown.map(({ post, share }) => {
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
  return [items, more];
}
