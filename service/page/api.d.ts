/** The parts of openapi.yaml that the page uses. */
declare namespace Api {
  type Day = "mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun";
  type Pair = string[];
  interface Location {
    lat: number;
    lon: number;
  }
  interface Named {
    id: string;
    name?: string;
  }
  interface Precinct extends Named {
    location?: Location;
  }
  interface Post extends Precinct {
    precinct: string;
    visibility_km?: number;
    road_km?: number;
    area?: import("geojson").Geometry;
    crime_factors?: Record<string, number>;
  }
  interface Pairing {
    precincts: Pair;
    shifts: number;
    fixed: boolean;
  }
  interface Rule {
    type: "forbid" | "require";
    name?: string;
    pairing?: Pair;
    targets?: string[];
    days?: Day[];
  }
  interface Places {
    precincts: Precinct[];
    targets: Post[];
  }
  interface Border extends Places {
    name?: string;
    pairings: Pairing[];
    patrols: number;
    days?: Day[];
    scope: "border" | "pairing";
    rules: Rule[];
    attacker_tolerance: number;
  }
  interface Origin {
    name?: string;
    location: Location;
  }
  interface Crime extends Named {
    labels: string[];
    gain: number;
    capture_cost: number;
    probability?: number;
    origins: Origin[];
  }
  interface Region extends Border {
    crimes: Crime[];
  }
  interface StoredRegion extends Region {
    id: string;
    roads?: import("geojson").FeatureCollection;
  }

  type Stake = "defender_covered" | "defender_uncovered" | "attacker_covered" | "attacker_uncovered";
  interface Slot {
    target: string;
    day?: Day;
  }
  interface Payoff extends Slot, Record<Stake, number> {}
  interface Attacker extends Named {
    probability: number;
    tolerance?: number;
    payoffs: Payoff[];
  }
  interface Game extends Border {
    attackers: Attacker[];
  }

  interface Fault {
    pointer: string;
    detail: string;
  }
  interface Problem {
    status: number;
    code: string;
    detail: string;
    errors?: Fault[];
  }
  interface Notice {
    code: string;
    detail: string;
    pairing?: Pair;
    target?: string;
    day?: Day;
    crime?: string;
    count?: number;
  }
  interface Access {
    role: "planner" | "reader";
    key_required: boolean;
    name?: string;
    precincts?: string[];
  }
  interface Settings {
    tile_url?: string;
    tile_attribution?: string;
  }

  type JobKind =
    "solve" | "schedule" | "incident_import" | "estimate" | "sensitivity" | "evaluation" | "what_if";
  type JobStatus = "queued" | "running" | "succeeded" | "failed" | "cancelled";
  type MadeId =
    `${"game" | "schedule" | "incident_set" | "estimate" | "sensitivity" | "evaluation" | "what_if"}_id`;
  interface Job extends Partial<Record<MadeId, string>> {
    id: string;
    kind: JobKind;
    status: JobStatus;
    progress?: { done?: number; total?: number; best_value?: number; bound?: number };
    result_url?: string;
    error?: Problem;
  }
  interface Entry extends Named {
    created_at: string;
    job_status?: JobStatus;
    game_id?: string;
    solution_status?: string;
    patrols?: number;
    period_count?: number;
    days?: Day[];
    start_date?: string;
    incidents_used?: number;
  }
  interface Page {
    items: Entry[];
    next_cursor?: string;
  }

  type Column = "lat" | "lon" | "location" | "date" | "crime";
  interface Preview {
    file: { header: string[] };
    columns: Partial<Record<Column, string>>;
  }
  interface IncidentSet extends Named, Preview {
    rows_read: number;
    rows_accepted: number;
    rows_skipped: number;
    skipped: { row: number; code: string }[];
    skip_reasons: { code: string; reason: string; count: number }[];
    counts: { crime: string; incidents: number }[];
    first_date?: string;
    last_date?: string;
    warnings: Notice[];
  }
  interface Points {
    crimes: { crime: string; lat: number[]; lon: number[]; incidents: number[] }[];
  }

  interface Parameters {
    rationality: number;
    clusters: number;
    crime_clusters?: Record<string, number>;
    half_life_days?: number;
    weekday_weights?: boolean;
  }
  interface Flow {
    crime: string;
    target: string;
    flow: number;
  }
  interface Estimate {
    id: string;
    parameters: Parameters & { name?: string; region_id: string; incident_set_ids: string[] };
    game: Game;
    origins: (Origin & { crime: string })[];
    destinations: { crime: string; location: Location; incidents: number }[];
    origin_flows: (Flow & { origin: number })[];
    destination_flows: (Flow & { destination: number })[];
    incidents_used: number;
    warnings: Notice[];
  }
  interface Coverage extends Slot {
    probability: number;
  }
  interface Sensitivity {
    base: { coverage: Coverage[] };
    variants: {
      rationality: number;
      crime_clusters: Record<string, number>;
      coverage: number[];
      defender_value: number;
      loss: number;
    }[];
    farthest_rationality_variant?: number;
    farthest_clusters_variant?: number;
  }

  interface Solution {
    status: "optimal" | "feasible";
    defender_value: number;
    value_without_rules?: number;
    coverage: Coverage[];
    pairings: { precincts: Pair; probability: number }[];
    warnings: Notice[];
  }
  interface Evaluation {
    random_baseline: { defender_value: number };
  }
  interface WhatIf {
    points: { patrols: number; defender_value?: number; reason?: string }[];
  }

  interface ScheduleOptions {
    periods: number;
    pairing_periods: number;
    start_date?: string;
    timezone: string;
    shift_start: string;
    shift_end: string;
  }
  interface Shift extends Slot {
    date?: string;
  }
  interface Period {
    number: number;
    start_date?: string;
    patrols: { precincts: Pair; shifts: Shift[] }[];
  }
  interface Schedule extends Named, Places, Omit<ScheduleOptions, "periods"> {
    game_id: string;
    created_at: string;
    days?: Day[];
    period_count: number;
    periods: Period[];
  }
}
