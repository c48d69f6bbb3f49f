import { backdropLayer, createMap, fitMap, hasLeaflet } from "../shared/basemap.js";
import { all, byId, el } from "../shared/dom.js";
import { arrangePins, createPin } from "../shared/pins.js";
import { attempt } from "./api.js";
import { closeRoad, closureLayers } from "./closures.js";
import { announce, draft, isReal, when } from "./draft.js";
import { addSite, nameOf, placeButton, places, pointOf, removeSite, setDepot } from "./places.js";

const MOST_TAB_STOPS = 80;

/** @type {Record<string, string>} */
const HINTS = {
  look: "Click a site to rename it, or to say which vehicle may serve it.",
  depot: "Click a site or any point. Enter takes the middle of the map.",
  add: "Click where the site is. Enter takes the middle of the map.",
  remove: "Click the site.",
  close: "Click the road. Enter takes the middle of the map.",
};

/** @type {{ map: L.Map, ground: L.LayerGroup, marks: L.LayerGroup, pins: Map<Place, Pin> } | null} */
let view = null;

/** @type {Preview | null} */
let preview = null;
let tool = "look";

/** @param {string} name */
function chooseTool(name) {
  tool = name;
  for (const button of all("[data-tool]")) button.setAttribute("aria-pressed", `${button.dataset.tool === name}`);
  byId("tool-hint").textContent = view ? HINTS[name] : "";
  view?.map.getContainer().classList.toggle("aiming", name !== "look" && name !== "remove");
}

/** @param {L.LatLng} at */
function useToolAt(at) {
  if (tool === "depot") setDepot([at.lat, at.lng]);
  if (tool === "add") addSite([at.lat, at.lng]);
  if (tool === "close" && view) closeRoad(view.map, at, preview?.backdrop.roads ?? []);
}

/**
 * @param {Place} place
 * @param {L.Marker} marker
 */
function useToolOn(place, marker) {
  if (tool === "depot") setDepot(place);
  else if (tool === "remove") removeSite(place);
  else if (tool === "look") view?.map.openPopup(placeForm(place), marker.getLatLng(), { minWidth: 210 });
  else useToolAt(marker.getLatLng());
}

/**
 * Longitudes run on past ±180 from the depot, as those of the roads do.
 * @param {Place} place
 * @returns {Point}
 */
function shownAt(place) {
  const [[north, east], home] = [pointOf(place), pointOf(places()[0])[1]];
  return [north, isReal() ? east - 360 * Math.round((east - home) / 360) : east];
}

/** @param {Place} place */
function placeForm(place) {
  const name = el("input", { value: nameOf(place) });
  const access = el(
    "select",
    {},
    ...[["any", "either vehicle"], ["truck", "truck only"], ["drone", "drone only"]].map(([value, text]) => el("option", { value }, text)));
  access.value = place.access ?? "any";
  const causes = preview?.places.find(({ id }) => id === place.id)?.causes ?? [];
  const actions = el("div", { class: "row" }, placeButton(place, "depot"), placeButton(place, "remove"));
  const isSite = place !== draft.scenario?.depot;
  const form = el(
    "div",
    { class: "place-form" },
    el("label", {}, "Name", name),
    ...causes.map((cause) => el("p", {}, cause)),
    ...(isSite ? [el("label", {}, "Served by", access), actions] : []));
  actions.addEventListener("click", () => view?.map.closePopup());
  form.addEventListener("change", () => {
    Object.assign(place, { name: name.value.trim() || undefined, access: access.value === "any" ? undefined : access.value });
    announce("edited");
  });
  return form;
}

function openMap() {
  view?.map.remove();
  [view, preview] = [null, null];
  byId("welcome").hidden = draft.scenario !== null;
  byId("map-frame").hidden = !draft.scenario;
  if (draft.scenario && hasLeaflet()) {
    const container = el("div", { id: "map", role: "region", "aria-label": "Map. Arrow keys move it; plus and minus zoom." });
    byId("map-frame").replaceChildren(container);
    const map = createMap(container, isReal());
    const current = (view = { map, ground: L.layerGroup().addTo(map), marks: L.layerGroup().addTo(map), pins: new Map() });
    map.doubleClickZoom.disable();
    map.on("click", ({ latlng }) => attempt(() => useToolAt(latlng)));
    map.on(
      "keypress",
      ({ originalEvent }) => originalEvent.key === "Enter" && originalEvent.target === container && attempt(() => useToolAt(map.getCenter())));
    map.on("moveend", () => arrangePins(map, [...current.pins.values()]));
  } else {
    byId("map-frame").replaceChildren(
      el("p", { class: "notice" }, "This build has no map, because npm was missing. Edit the sites in the list; the report shows a still map."));
  }
  byId("tools").hidden = byId("map-key").hidden = !view;
  chooseTool("look");
  view?.map.invalidateSize();
  if (view) fitMap(view.map, places().map(shownAt));
}

function drawPlaces() {
  if (!view) return;
  view.marks.clearLayers();
  view.pins = new Map(places().map((place, index) => {
    const pin = createPin(shownAt(place), { role: index === 0 ? "depot" : "site", name: nameOf(place), keyboard: places().length <= MOST_TAB_STOPS });
    const use = () => attempt(() => useToolOn(place, pin.marker));
    pin.marker.on("click", use).on("keypress", ({ originalEvent }) => originalEvent.key === "Enter" && use());
    return [place, pin];
  }));
  for (const layer of [...[...view.pins.values()].map(({ marker }) => marker), ...(isReal() ? closureLayers() : [])]) view.marks.addLayer(layer);
  markAccess();
  arrangePins(view.map, [...view.pins.values()]);
}

function markAccess() {
  const known = new Map(preview?.places.slice(1).map((place) => [place.id, place]));
  for (const [place, { shape }] of view?.pins ?? []) {
    const { byTruck = true, byDrone = true } = known.get(place.id) ?? {};
    if (place !== draft.scenario?.depot) shape.className = `mark ${byTruck ? (byDrone ? "site" : "truck") : byDrone ? "drone" : "unserved"}`;
  }
}

/**
 * Draws what the server has made of the files.
 * @param {Preview} latest
 */
export function showPreview(latest) {
  preview = latest;
  view?.ground.clearLayers().addLayer(backdropLayer(latest.backdrop));
  markAccess();
}

export function bindEditor() {
  when("listed", openMap);
  when("edited", drawPlaces);
  for (const button of all("[data-tool]")) button.addEventListener("click", () => chooseTool(button.dataset.tool ?? "look"));
  new ResizeObserver(() => byId("map-frame").clientWidth > 0 && view?.map.invalidateSize()).observe(byId("map-frame"));
}
