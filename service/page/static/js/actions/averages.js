/** When floors or duty cannot be met, the plan is made with as much of them as can be. */

import { get, post, request } from "../api.js";
import { follow, whenFailed } from "../jobs.js";
import { ease } from "../model/averages.js";

whenFailed("solve", async ({ game_id, error }, { id, ...notes }) => {
  if (error?.code !== "floors_or_duty_unmet") return;
  /** @type {Page.Game} */
  const game = await get(`/v1/games/${game_id}`);
  ease(game, error.errors ?? []);
  follow(await post("/v1/games", game), notes);
  await request(`/v1/games/${game_id}`, { method: "DELETE" });
});
