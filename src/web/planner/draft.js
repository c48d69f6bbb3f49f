import { typed } from "../shared/dom.js";

const CLOSURES_NAME = "closed-roads.geojson";

/** The scenario key that names each kind of file. */
export const FILE_KEYS = { roads: "truck.roads", zones: "zones", forecast: "weather.forecast", closures: "truck.closures" };

export const emptyDraft = () => ({
  /** @type {Scenario | null} It names no files: those are the attachments. */
  scenario: null,
  /** @type {Attachment[]} */
  attachments: [],
  /** @type {GeoJSON.Feature[]} */
  closures: [],
  /** @type {{ file: string, row: number, reason: string }[]} */
  skipped: [],
  /** @type {string[]} */
  notes: [],
  /** Whether the depot is a row of the site list, and so still a site if the depot moves. */
  depotIsListed: false,
  isExample: false,
});

/** All that the user has put together. */
export const draft = emptyDraft();

const listeners = new EventTarget();

/** @typedef {"opened" | "listed" | "edited"} News Another scenario, another list of sites, or any change. Each implies those after it. */

/** @param {News} kind */
export function announce(kind) {
  const kinds = ["opened", "listed", "edited"];
  for (const implied of kinds.slice(kinds.indexOf(kind))) listeners.dispatchEvent(new Event(implied));
}

/**
 * @param {News} kind
 * @param {() => void} listener
 */
export const when = (kind, listener) => listeners.addEventListener(kind, listener);

export const isReal = () => draft.scenario?.depot.lat !== undefined;

/**
 * @param {any} root
 * @param {string} path Dotted, as in "drone.limits.windMs".
 */
export const readKey = (root, path) => path.split(".").reduce((part, key) => part?.[key], root);

/**
 * Undefined removes the key, and any object that this leaves empty.
 * @param {any} root
 * @param {string} path
 * @param {unknown} value
 */
export function writeKey(root, path, value) {
  const [key, ...rest] = path.split(".");
  if (rest.length > 0) writeKey((root[key] ??= {}), rest.join("."), value);
  else root[key] = value;
  if (root[key] === undefined || (rest.length > 0 && Object.keys(root[key]).length === 0)) delete root[key];
}

/**
 * The user's KEY=VALUE lines, as a query. Those that pick a sheet or columns apply when a site list is opened, and the rest afterwards.
 * @param {boolean} forList
 * @returns {[string, string][]}
 */
export function overrides(forList) {
  const lines = typed("overrides", HTMLTextAreaElement).value.split("\n").map((line) => line.trim().replace(/^--set\s+/, ""));
  return lines.filter((line) => /^(sheet|columns|depot\s*=)/i.test(line) === forList).map((line) => ["set", line]);
}

/** The scenario and its files, as the server takes them. */
export function draftForm() {
  const scenario = structuredClone(draft.scenario);
  const form = new FormData();
  const closed = new File([JSON.stringify({ type: "FeatureCollection", features: draft.closures })], CLOSURES_NAME);
  const attachments = [...draft.attachments, ...(draft.closures.length > 0 ? [{ name: CLOSURES_NAME, role: "closures", file: closed }] : [])];
  for (const [role, key] of Object.entries(FILE_KEYS)) {
    const named = attachments.filter((attachment) => attachment.role === role);
    if (named.length > 0) writeKey(scenario, key, named.length === 1 && role !== "zones" ? named[0].name : named.map(({ name }) => name));
    for (const { name, file } of named) if (file) form.append("files", file, name);
  }
  form.append("scenario", new Blob([JSON.stringify(scenario)]), "scenario.json");
  form.append("skipped", JSON.stringify(draft.skipped));
  return form;
}
