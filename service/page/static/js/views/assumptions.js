/** The form for an estimate's parameters. */

import { named } from "../format.js";
import { sectors } from "../model/trust.js";
import { workspace, state } from "../state.js";
import { t } from "../texts/index.js";
import { WHOLE, folded, numberField, optional, row, section, selectField, textField } from "./controls.js";

/** @param {Page.Region} region */
export function assumptions(region) {
  const { parameters } = workspace;
  const method = parameters.method ?? "flow";
  const setMethod = (/** @type {string} */ chosen) =>
    Object.assign(
      parameters,
      { method: chosen },
      chosen === "flow" && { sector_id: undefined, patrol_log_ids: undefined },
    );
  /** @param {"first_date" | "last_date"} name */
  const dateField = (name) =>
    textField(
      t.risk.dates[name],
      `/${name}`,
      parameters[name],
      (day) => (parameters[name] = day || undefined),
      {
        type: "date",
      },
    );
  /** @param {"half_life_days" | "max_distance_km"} name @param {string} hint */
  const optionalField = (name, hint) =>
    numberField(
      t.fields[name],
      `/${name}`,
      parameters[name],
      (value) => (parameters[name] = optional(value)),
      {
        min: 0,
        hint,
      },
    );
  return section(
    t.risk.assumptions,
    selectField(t.risk.method, "/method", method, Object.entries(t.risk.methods), setMethod, {
      hint: t.risk.methodHints[method],
    }),
    method === "learned" && sectorField(),
    row(dateField("first_date"), dateField("last_date")),
    region.days && weekdaysField(),
    optionalField("max_distance_km", t.risk.distanceHint),
    numberField(
      t.fields.rationality,
      "/rationality",
      parameters.rationality,
      (value) => (parameters.rationality = value),
      { min: 0, hint: t.risk.rationalityHint(String(state.defaults.rationality)) },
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
      optionalField("half_life_days", t.risk.halfLifeHints[method]),
    ),
  );
}

function weekdaysField() {
  const { parameters } = workspace;
  const chosen = parameters.weekday_weights
    ? "always"
    : parameters.weekdays_by_evidence
      ? "evident"
      : "never";
  const set = (/** @type {string} */ way) =>
    Object.assign(parameters, { weekday_weights: way === "always", weekdays_by_evidence: way === "evident" });
  return selectField(
    t.fields.weekday_weights,
    "/weekday_weights",
    chosen,
    Object.entries(t.risk.weekdays),
    set,
  );
}

function sectorField() {
  const chosen = workspace.parameters.sector_id ?? "";
  const choices = sectors().map((sector) => [sector.id, named(sector)]);
  if (chosen && !choices.some(([id]) => id === chosen)) choices.push([chosen, chosen]);
  const set = (/** @type {string} */ id) => (workspace.parameters.sector_id = id || undefined);
  return (
    choices.length > 0 &&
    selectField(t.fields.sector_id, "/sector_id", chosen, [["", t.risk.noSector], ...choices], set, {
      hint: t.risk.sectorHint,
    })
  );
}

/** @param {Page.Crime} crime */
function ownClusters(crime) {
  const { parameters } = workspace;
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
}
