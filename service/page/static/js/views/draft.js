/** A draft, to publish or discard. */

import {
  differsFromSetup,
  discardDraft,
  makeDraft,
  open,
  plan,
  publish,
  revisions,
  routine,
} from "../actions/orders.js";
import { openGame, replacingWork } from "../actions/opening.js";
import { attempt } from "../api.js";
import { h } from "../dom.js";
import { moment, spanText } from "../format.js";
import { isGone, live } from "../live.js";
import { requestOf } from "../model/changes.js";
import { t } from "../texts/index.js";
import { draftContents } from "./changes.js";
import { button, checkField, empty, loading, note, plainly, workButton } from "./controls.js";
import { revisionItem } from "./revisions.js";

/** @param {Api.Sector} sector @param {string} id @returns {import("./shell.js").Screen} */
export function draftScreen(sector, id) {
  const path = `/v1/drafts/${id}`;
  /** @type {Api.Draft | undefined} */
  const made = live(path, { fixed: true });
  const { title } = t.drafts;
  if (isGone(path))
    return {
      title,
      body: empty(
        t.drafts.goneTitle,
        t.drafts.gone,
        button(t.goTo(t.steps.orders), () => open()),
      ),
    };
  if (!made) return { title, body: loading() };
  const since = (revisions(sector) ?? []).filter(({ revision }) => revision > made.base_revision);
  const published = since.find(({ draft_id }) => draft_id === id);
  const late = made.publish_by && Date.parse(made.publish_by) <= Date.now();
  const outdated = made.plan && made.plan.setup_version !== sector.setup_version;
  const stale = sector.revision > made.base_revision || late || outdated || routine.refusedDraft === id;
  const again = () =>
    attempt(() => (made.plan ? plan(sector, made.plan.request, id) : makeDraft(sector, requestOf(made), id)));
  const why = since.length ? t.drafts.stale : outdated ? t.nextMonth.setupChanged : t.drafts.late;
  const gameId = made.plan?.game_id;
  const explanation =
    gameId && workButton(t.nextMonth.seePlan, () => replacingWork(() => openGame(gameId)), { class: "link" });
  const adoption =
    differsFromSetup(made) &&
    !published &&
    checkField(t.sectorSetup.adopt, "adopt", !routine.keepsSetup, (on) => (routine.keepsSetup = !on), {
      hint: t.sectorSetup.adoptHint,
      apply: plainly,
    });
  const standing = published
    ? note("info", t.drafts.publishedAs(published.revision))
    : stale &&
      note(
        "warning",
        h("strong", null, why),
        h(
          "ul.shelf",
          null,
          since.map((each) => revisionItem(each, false)),
        ),
      );
  return {
    kind: made.schedule_id ? undefined : "task",
    title: made.note ? `${title}: ${made.note}` : title,
    lead: [
      made.plan && spanText(made.plan.first_date, made.plan.last_date),
      made.author,
      moment(made.created_at),
      !published && t.drafts.notInForce,
    ]
      .filter(Boolean)
      .join(" · "),
    body: [h("div", { role: "status" }, standing), adoption, ...draftContents(made), explanation],
    actions: !published && [
      workButton(t.drafts.discard, () => attempt(() => discardDraft(id))),
      stale
        ? workButton(t.drafts.again, again, { class: "primary", id: "draft-again" })
        : workButton(t.drafts.publish, () => attempt(() => publish(made)), {
            class: "primary",
            id: "publish",
          }),
    ],
  };
}
