/** The topics that a patrol's phone does without. */

import * as arrests from "./arrests.js";
import * as files from "./files.js";
import * as lookout from "./lookout.js";
import * as map from "./map.js";
import * as patrolLogs from "./patrol-logs.js";
import * as patrols from "./patrols.js";
import * as payoffs from "./payoffs.js";
import * as people from "./people.js";
import * as plan from "./plan.js";
import * as reasons from "./reasons.js";
import * as region from "./region.js";
import * as review from "./review.js";
import * as risk from "./risk.js";
import * as routine from "./routine.js";
import * as rules from "./rules.js";
import * as saved from "./saved.js";
import * as sensitivity from "./sensitivity.js";
import * as setup from "./setup.js";
import * as travel from "./travel.js";
import * as trust from "./trust.js";
import * as worth from "./worth.js";

export const TOPICS = [
  arrests,
  files,
  lookout,
  map,
  patrolLogs,
  patrols,
  payoffs,
  people,
  plan,
  reasons,
  region,
  review,
  risk,
  routine,
  rules,
  saved,
  sensitivity,
  setup,
  travel,
  trust,
  worth,
];
