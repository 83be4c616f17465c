import * as Generated from "./api.js";

/** `T` with the fields of `Changes` in place of its own. */
type With<T, Changes> = Omit<T, keyof Changes> & Changes;
/** `T` as the service returns it, with these defaults filled in. */
type Filled<T, Fields extends keyof T> = T & Required<Pick<T, Fields>>;
type Bordered<T extends Api.Game | Api.Region> = With<
  Filled<T, "scope" | "rules" | "attacker_tolerance">,
  { pairings: Page.Pairing[] }
>;

declare global {
  /** Every component of openapi.yaml, by its name. `npm run types` writes them to api.d.ts. */
  export import Api = Generated;

  /** What the page knows and the document does not say. */
  namespace Page {
    type Day = NonNullable<Api.Slot["day"]>;
    type Pair = Api.Pairing["precincts"];
    type JobKind = Api.Job["kind"];
    type Stake = keyof Api.Payoff & `${"defender" | "attacker"}_${"covered" | "uncovered"}`;
    type Named = Pick<Api.Precinct, "id" | "name">;

    /** One from a reopened game may have no location. */
    type Post = With<Api.Post, Pick<Api.Target, "location"> & { area?: import("geojson").Geometry }>;
    type Pairing = Filled<Api.Pairing, "shifts" | "fixed">;
    type Crime = Filled<Api.Crime, "labels" | "origins">;
    type Places = Pick<Api.Game, "precincts"> & { targets: Post[] };
    type Game = Bordered<Api.Game>;
    /** What a game and a region have in common. */
    type Border = With<Pick<Game, keyof Game & keyof Api.Region>, Places>;
    type Region = With<Bordered<Omit<Api.Region, "id" | "roads">>, Places & { crimes: Crime[] }>;
    type StoredRegion = Region &
      Pick<Api.StoredRegion, "id"> & { roads?: import("geojson").FeatureCollection };

    type Parameters = Omit<Api.EstimateParameters, "name" | "region_id" | "incident_set_ids">;
    type ScheduleOptions = Filled<
      Api.ScheduleOptions,
      "periods" | "pairing_periods" | "timezone" | "shift_start" | "shift_end"
    >;

    /** An item of any list of saved work. */
    type Entry = Pick<Api.GameSummary, "id" | "created_at"> &
      Partial<Api.GameSummary> &
      Partial<Api.ScheduleSummary> &
      Partial<Api.EstimateSummary>;
    type Listing = With<Api.GamePage, { items: Entry[] }>;

    /** /page/defaults.json */
    type Defaults = Pick<Parameters, "method" | "rationality" | "clusters" | "weekdays_by_evidence">;
    /** /page/settings.json */
    type Settings = { tile_url?: string; tile_attribution?: string; sign_in_url?: string };
  }
}
