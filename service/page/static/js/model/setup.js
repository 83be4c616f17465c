/** What the workspace remembers of the files that its region came from, and of what was proposed from them. */

import { workspace } from "../state.js";

/**
 * The places as they were before the last file of posts or stations, and the matches that await an answer.
 * @typedef {{kind: LayerKind, columns: Api.LayerColumns, doubts?: Api.Match[]} &
 *   Pick<Api.ProposalRequest, "known_targets" | "known_precincts" | "new_posts" | "new_stations">} Matching
 */

/**
 * @typedef {Api.Layer["kind"]} LayerKind
 * @typedef {Api.AssignedPosts["by"]} Assignment
 * @typedef {object} Setup
 * @property {Partial<Record<LayerKind, string>>} layerIds
 * @property {boolean} [isNew] begun on this page, so any file of posts belongs to it
 * @property {string[]} madeUp the precincts that a proposal made, and that the next one may drop
 * @property {Assignment} [by]
 * @property {number} [groups] how many, by nearness
 * @property {Api.AssignedPosts[]} assigned
 * @property {Api.Notice[]} warnings
 * @property {Matching} [matching]
 * @property {Api.Question[]} [questions] which stations the posts' file means
 * @property {Api.Answer[]} [answers]
 * @property {Page.Pairing[]} struck
 * @property {number} [maxKm] the farthest that a station travels
 * @property {Page.Pairing[]} [tooFar] left out by that
 * @property {number} [patrols] as proposed; while the region has that many, they follow its pairings
 * @property {string} [roadsGameId] a game that has a copy of the roads
 * @property {number} [lostSets] arrest files of a reopened plan that have been deleted
 */

/** @returns {Setup} */
export const emptySetup = () => ({ layerIds: {}, madeUp: [], assigned: [], warnings: [], struck: [] });

export const setup = () => (workspace.setup ??= emptySetup());

/** They are sent with every proposal, so that places from files and from the map start alike. */
export const DEFAULTS = { visibility_km: 5, gain: 1, capture_cost: 1, shifts: 2 };
