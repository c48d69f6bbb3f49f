import { byId, el } from "../shared/dom.js";
import { attempt, post } from "./api.js";
import { announce, draft, emptyDraft, FILE_KEYS, isReal, overrides, readKey, writeKey } from "./draft.js";
import { guessRole } from "./sniff.js";

const ROLE_NAMES = { sites: "site list", roads: "roads", zones: "no-fly zones", forecast: "forecast", closures: "closed roads" };

/** @param {string} path */
const baseName = (path) => (path.includes("://") ? path : (path.split(/[\\/]/).at(-1) ?? path));

/** @type {(first: string, second: string) => boolean} */
const isSameName = (first, second) => first.toLowerCase() === second.toLowerCase();

/**
 * Takes in whatever was dropped or chosen: a scenario with its files, or files to add to the present one.
 * @param {File[]} files
 */
export async function addFiles(files, isExample = false) {
  const guesses = await Promise.all(files.map(async (file) => ({ file, role: await guessRole(file) })));
  const plan = guesses.find(({ role }) => role === "plan");
  if (plan) throw new Error(`${plan.file.name} is a plan. Add the scenario, or the site list, that it was made from.`);
  const scenario = guesses.find(({ role }) => role === "scenario");
  const rest = scenario ? await openScenario(scenario.file, files, isExample) : files;
  const added = guesses.filter(({ file, role }) => rest.includes(file) && !(scenario && role === "sites"));
  if (scenario) announce("opened");

  // A new forecast supersedes the old one. Several that come together are for different places.
  if (!scenario && added.some(({ role }) => role === "forecast"))
    draft.attachments = draft.attachments.filter(({ role, file }) => role !== "forecast" || !file);

  // A site list may start the draft afresh, so it goes first. One file that fails does not keep the others out.
  const failures = [];
  for (const { file, role } of added.sort((first, second) => Number(second.role === "sites") - Number(first.role === "sites"))) {
    try {
      if (role !== "scenario" && role !== "plan") await attach(file, named(file)?.role ?? role);
    } catch (error) {
      failures.push(error);
    }
  }
  announce("edited");
  if (failures.length > 0) throw failures[0];
}

/** Reads a site list again that could not be read before, as after a column has been named. */
export async function retrySiteList() {
  const list = draft.attachments.find(({ role, isListed }) => role === "sites" && !isListed)?.file;
  await addFiles(list ? [list] : []);
}

/** @param {File} file */
const named = (file) => draft.attachments.find(({ name }) => isSameName(name, file.name));

/**
 * @param {File} input
 * @param {File[]} others
 * @param {Place} [depot] It is kept, in place of a list's first row.
 */
async function openOnServer(input, others, depot) {
  const form = new FormData();
  form.append("scenario", input);
  for (const file of others) form.append("files", file);
  return (await post("/api/open", form, [["set", depot ? `depot=${JSON.stringify(depot)}` : ""], ...overrides(true)])).json();
}

/**
 * Starts again from a scenario, and returns the files that it does not name.
 * @param {File} input
 * @param {File[]} files
 * @param {boolean} isExample
 */
async function openScenario(input, files, isExample) {
  const others = files.filter((file) => file !== input);
  Object.assign(draft, emptyDraft(), await openOnServer(input, others), { isExample });
  const unused = new Set(others);
  for (const [role, key] of /** @type {[FileRole, string][]} */ (Object.entries(FILE_KEYS))) {
    for (const name of [readKey(draft.scenario, key) ?? []].flat().map((path) => baseName(String(path)))) {
      const file = others.find((other) => isSameName(other.name, name));
      if (file) await attach(file, role).then(() => unused.delete(file));
      else draft.attachments.push({ name, role, file: null });
    }
    writeKey(draft.scenario, key, undefined);
  }
  return [...unused];
}

/**
 * @param {File} file
 * @param {FileRole} role
 */
async function attach(file, role) {
  // Closed roads join those that are drawn on the map.
  if (role === "closures") draft.closures.push(...(await featuresOf(file)));
  draft.attachments = draft.attachments.filter((other) => !isSameName(other.name, file.name) && !(role === "roads" && other.role === role));
  if (role !== "closures") draft.attachments.push({ name: file.name, role, file });
  if (role === "sites") await takeSites(file);
}

/**
 * Puts a list's sites in place of the present ones. Nothing is lost if it cannot be read.
 * @param {File} file
 */
async function takeSites(file) {
  // A list from elsewhere must not inherit an example's roads and weather.
  const isAfresh = draft.scenario !== null && (draft.isExample || !isReal());
  const kept = isAfresh ? null : draft.scenario;
  const depot = draft.depotIsListed ? undefined : kept?.depot;
  const { scenario, skipped, notes } = await openOnServer(file, [], depot);
  if (isAfresh) Object.assign(draft, emptyDraft());
  Object.assign(draft, { scenario: { ...scenario, ...kept, depot: scenario.depot, sites: scenario.sites }, skipped, notes, depotIsListed: !depot });
  draft.attachments = [{ name: file.name, role: "sites", file, isListed: true }, ...draft.attachments.filter(({ role }) => role !== "sites")];
  announce(kept ? "listed" : "opened");
}

/** @param {Attachment} attachment */
function detach(attachment) {
  draft.attachments = draft.attachments.filter((other) => other !== attachment);
  if (attachment.isListed) draft.scenario = null;
  announce(attachment.isListed ? "opened" : "edited");
}

/**
 * @param {File} file
 * @returns {Promise<GeoJSON.Feature[]>}
 */
async function featuresOf(file) {
  try {
    const json = JSON.parse(await file.text());
    if (json.features || json.geometry || json.coordinates)
      return json.features ?? [json.geometry ? json : { type: "Feature", properties: {}, geometry: json }];
  } catch {
    // The message below fits this case too.
  }
  throw new Error(`${file.name} is not GeoJSON. Give closed roads as GeoJSON points, lines or areas, or click them on the map.`);
}

export function listAttachments() {
  byId("attachments").replaceChildren(...draft.attachments.map((attachment) => {
    const { name, role, file } = attachment;
    const choice = el(
      "select", { "aria-label": `What ${name} is` }, ...Object.entries(ROLE_NAMES).map(([value, text]) => el("option", { value }, text)));
    Object.assign(choice, { value: role, disabled: !file });
    choice.addEventListener("change", () => attempt(async () => {
      detach(attachment);
      if (file) await attach(file, /** @type {FileRole} */ (choice.value)).finally(() => announce("edited"));
    }));

    const remove = el("button", { type: "button", class: "small", "aria-label": `Remove ${name}` }, "✕");
    remove.addEventListener("click", () => detach(attachment));
    return el("li", { class: file ? "" : "missing" }, el("span", { title: name }, file ? name : `Missing: ${name}`), choice, remove);
  }));
}
