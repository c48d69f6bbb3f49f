import { byId, el, typed } from "../shared/dom.js";
import { attempt } from "./api.js";
import { announce, draft, isReal, when } from "./draft.js";

/** @param {Place} place */
export const nameOf = (place) => place.name ?? place.id;

/** The depot first. */
export const places = () => (draft.scenario ? [draft.scenario.depot, ...draft.scenario.sites] : []);

/**
 * @param {Place} place
 * @returns {Point}
 */
export const pointOf = (place) => (isReal() ? [place.lat ?? 0, place.lon ?? 0] : [1000 * (place.y ?? 0), 1000 * (place.x ?? 0)]);

/** @param {Point} point */
function positionAt([north, east]) {
  const lon = ((((east + 180) % 360) + 360) % 360) - 180;
  return isReal() ? { lat: Number(north.toFixed(6)), lon: Number(lon.toFixed(6)) } : { x: Math.round(east) / 1000, y: Math.round(north) / 1000 };
}

/** The scenario, if its places can change. */
function editable() {
  const { scenario } = draft;
  if (!scenario) throw new Error("Add a site list, or open an example, first.");
  if (scenario.truck?.timesMin || scenario.drone?.timesMin)
    throw new Error("This scenario has its own table of travel times, so its places are fixed. Change them in its file.");
  return scenario;
}

/**
 * Weather that is given place by place.
 * @returns {Record<string, unknown>[]}
 */
const weatherTables = () => ["risk", "windMs", "causes"].map((key) => draft.scenario?.weather?.[key]).filter(Boolean);

/**
 * A new place takes the weather of the nearest one, as it would from a forecast.
 * @param {string} name
 * @param {Point} point
 * @returns {Place}
 */
function newPlace(name, point) {
  let id = name;
  for (let copy = 2; places().some((place) => place.id === id); copy++) id = `${name} ${copy}`;
  const distance = (/** @type {Place} */ place) => Math.hypot(pointOf(place)[0] - point[0], pointOf(place)[1] - point[1]);
  const nearest = places().reduce((best, place) => (distance(place) < distance(best) ? place : best));
  for (const table of weatherTables()) table[id] = table[nearest.id];
  return { id, ...positionAt(point) };
}

/** @param {Point} point */
export function addSite(point, name = "") {
  editable().sites.push(newPlace(name.trim() || "New site", point));
  announce("edited");
}

/** @param {Place} place */
export function removeSite(place) {
  const scenario = editable();
  if (place === scenario.depot) throw new Error("The depot cannot be removed. Set it somewhere else instead.");
  scenario.sites = scenario.sites.filter((site) => site !== place);
  for (const table of weatherTables()) delete table[place.id];
  announce("edited");
}

/** @param {Place | Point} where A site, or any point. */
export function setDepot(where) {
  const scenario = editable();
  const old = scenario.depot;
  if (where === old) return;
  if (Array.isArray(where) && !draft.depotIsListed) {
    Object.assign(old, positionAt(where));
  } else {
    scenario.depot = Array.isArray(where) ? newPlace("Depot", where) : where;
    scenario.sites = [...(draft.depotIsListed ? [old] : []), ...scenario.sites.filter((site) => site !== where)];
    if (!draft.depotIsListed) for (const table of weatherTables()) delete table[old.id];
    draft.depotIsListed = !Array.isArray(where);
  }
  draft.notes = draft.notes.filter((note) => !note.startsWith("the depot"));
  announce("edited");
}

/**
 * @param {Place} place
 * @param {"depot" | "remove"} action
 */
export function placeButton(place, action) {
  const text = action === "depot" ? "Make depot" : "Remove";
  const button = el("button", { type: "button", class: "small", "aria-label": `${text}: ${nameOf(place)}` }, text);
  button.addEventListener("click", () => attempt(() => (action === "depot" ? setDepot(place) : removeSite(place))));
  return button;
}

function listPlaces() {
  const [depot, ...sites] = places();
  const list = byId("place-list");
  const hadFocus = list.contains(document.activeElement);
  byId("places").hidden = !depot;
  if (!depot) return;
  byId("place-count").textContent = `${sites.length} ${sites.length === 1 ? "site" : "sites"}, from ${nameOf(depot)}`;
  byId("north-label").textContent = isReal() ? "Latitude" : "y, km";
  byId("east-label").textContent = isReal() ? "Longitude" : "x, km";
  list.replaceChildren(
    ...sites.map((site) => el("li", {}, el("span", { title: nameOf(site) }, nameOf(site)), placeButton(site, "depot"), placeButton(site, "remove"))));
  if (hadFocus) byId("place-count").focus();
}

/** The list does all that the map does to places, for the keyboard and for a build without Leaflet. */
export function bindPlaces() {
  when("edited", listPlaces);
  byId("add-site").addEventListener("click", () => attempt(() => {
    const fields = ["new-name", "new-north", "new-east"].map((id) => typed(id, HTMLInputElement));
    const [north, east] = fields.slice(1).map((field) => field.valueAsNumber * (isReal() ? 1 : 1000));
    if (Number.isNaN(north + east)) throw new Error("Give both of the new site's coordinates.");
    if (isReal() && (Math.abs(north) > 90 || Math.abs(east) > 180))
      throw new Error("Give a latitude from -90 to 90, and a longitude from -180 to 180.");
    addSite([north, east], fields[0].value);
    for (const field of fields) field.value = "";
  }));
}
