/** Which crime each label of the arrest files stands for. */

import { workspace } from "../state.js";
import { stored } from "../stored.js";
import { crimeOfLabel, labelKey, removeCrime, renameCrime } from "./region.js";
import { DEFAULTS } from "./setup.js";

/**
 * The arrests under each label, commonest first. Files may spell one label in several ways.
 * @returns {[string, number][]}
 */
export function labelTotals() {
  /** @type {Map<string, [string, number]>} */
  const totals = new Map();
  for (const { crime, incidents } of workspace.setIds.flatMap((id) => stored.incidentSet(id)?.counts ?? [])) {
    const [label, earlier] = totals.get(labelKey(crime)) ?? [crime, 0];
    totals.set(labelKey(crime), [label, earlier + incidents]);
  }
  return [...totals.values()].sort((one, other) => other[1] - one[1]);
}

/**
 * One that was proposed or grouped is no more than its labels, and goes with the last of them.
 * @param {Page.Crime} crime
 */
export const isFromLabels = (crime) => crime.id === crime.name || crime.labels.includes(crime.id);

/**
 * @param {Page.Region} region
 * @param {string[]} labels
 * @param {Page.Crime} [crime] none, to leave their arrests out
 */
export function moveLabels(region, labels, crime) {
  const keys = new Set(labels.map(labelKey));
  for (const other of region.crimes.filter((each) => each !== crime)) {
    const disposable = isFromLabels(other);
    const kept = other.labels.filter((label) => !keys.has(labelKey(label)));
    const losesId = keys.has(labelKey(other.id));
    if (disposable && !kept.length && (losesId || other.labels.length)) removeCrime(region, other.id);
    else if (losesId) renameCrime(region, other, kept[0] ?? `${other.id} +`);
    other.labels = kept;
  }
  if (crime) crime.labels = [...crime.labels.filter((label) => !keys.has(labelKey(label))), ...labels];
}

/**
 * A crime for these labels. It starts wherever their crimes started, with the stakes of the first.
 * @param {Page.Region} region
 * @param {string[]} labels
 * @param {string} name
 */
export function groupLabels(region, labels, name) {
  const namesake = crimeOfLabel(region, name);
  const moving = labels.some((label) => labelKey(label) === labelKey(name));
  if (namesake && !moving) return moveLabels(region, labels, namesake);
  const keys = new Set(labels.map(labelKey));
  const sources = region.crimes.filter((each) =>
    [each.id, ...each.labels].some((one) => keys.has(labelKey(one))),
  );
  const { gain, capture_cost } = sources[0] ?? DEFAULTS;
  const origins = new Map(sources.flatMap((each) => each.origins.map((one) => [JSON.stringify(one), one])));
  moveLabels(region, labels);
  const crime = {
    id: name,
    name,
    labels,
    gain,
    capture_cost,
    origins: structuredClone([...origins.values()]),
  };
  region.crimes.push(crime);
  for (const each of region.crimes) delete each.probability; // the shares would leave it none
}
