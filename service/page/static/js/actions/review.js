/** Asks for a sector's review. */

import { Refusal, post, remove } from "../api.js";
import { follow, whenDone } from "../jobs.js";
import { workspace } from "../state.js";
import { load, stored } from "../stored.js";
import { isPlanner } from "./session.js";

/**
 * @typedef {{first_date: string, last_date: string, setIds: string[], yearBefore: boolean}} ReviewChoices
 */

/** @param {string} iso */
const yearEarlier = (iso) =>
  `${String(Number(iso.slice(0, 4)) - 1).padStart(4, "0")}${iso.slice(4)}`.replace("-02-29", "-02-28");

/**
 * A longer review would overlap its own dates of the year before.
 * @param {ReviewChoices} choices
 */
export const withinAYear = ({ first_date, last_date }) => yearEarlier(last_date) < first_date;

/** @param {Api.Sector} sector @param {ReviewChoices} choices */
export async function startReview(sector, choices) {
  const { first_date, last_date, setIds, yearBefore } = choices;
  /** @type {Api.ReviewRequest} */
  const request = { first_date, last_date, incident_set_ids: setIds };
  if (setIds.length && yearBefore && withinAYear(choices))
    Object.assign(request, {
      before_first_date: yearEarlier(first_date),
      before_last_date: yearEarlier(last_date),
    });
  follow(await post(`/v1/sectors/${sector.id}/reviews`, request));
}

whenDone("review", async ({ review_id }) => {
  /** @type {Api.Review} */
  const review = await load(`/v1/reviews/${review_id}`);
  const last = stored.review();
  workspace.reviewId = review_id;
  // The page lists no reviews, so those that it replaces would only fill the store.
  if (isPlanner() && last && last.id !== review.id)
    await remove(`/v1/reviews/${last.id}`).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
    });
});
