import { colour, el, svg } from "./dom.js";

const TILES = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
const TILE_CREDIT = 'Tiles © <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';

/** A build without npm has no Leaflet. */
export const hasLeaflet = () => "L" in window;

/**
 * An empty map that asks nothing of the network.
 * @param {HTMLElement} container
 * @param {boolean} isReal
 */
export function createMap(container, isReal) {
  const plane = { crs: L.CRS.Simple, minZoom: -22, maxZoom: 2 };
  // Without animation, a map can be resized or removed at any moment.
  const map = L.map(container, { zoomSnap: 0.05, zoomAnimation: false, scrollWheelZoom: false, ...(isReal ? { maxZoom: 19 } : plane) });
  map.createPane("backdrop").style.zIndex = "350";
  map.attributionControl.setPrefix("Leaflet");
  L.control.scale({ imperial: false }).addTo(map);
  container.classList.toggle("plane", !isReal);

  // The wheel scrolls the page until the reader has chosen the map.
  map.on("focus click", () => map.scrollWheelZoom.enable()).on("blur", () => map.scrollWheelZoom.disable());
  if (isReal) addTileSwitch(map);
  return map;
}

/** @param {L.Map} map */
function addTileSwitch(map) {
  const tiles = L.tileLayer(TILES, { attribution: TILE_CREDIT, maxZoom: 19, opacity: 0.7, referrerPolicy: "origin" });
  const box = el("input", { type: "checkbox" });
  const trouble = el("span");
  const label = el("label", { class: "map-control", title: "Asks openstreetmap.org for pictures of this area" }, box, "Online tiles", trouble);
  box.addEventListener("change", () => (box.checked ? tiles.addTo(map) : tiles.remove()));
  tiles.on("tileerror", () => (trouble.textContent = "(not reachable)")).on("tileload remove", () => (trouble.textContent = ""));
  L.DomEvent.disableClickPropagation(label);
  Object.assign(new L.Control({ position: "topright" }), { onAdd: () => label }).addTo(map);
}

/**
 * The roads and zones, with their credits.
 * @param {Backdrop} backdrop
 */
export function backdropLayer(backdrop) {
  // Leaflet takes a credit as markup.
  const attribution = backdrop.credits.map((credit) => credit.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)).join(" · ");
  const road = { pane: "backdrop", interactive: false };
  if (!document.getElementById("zone-hatch"))
    document.body.append(svg("svg", { class: "patterns", "aria-hidden": "true" }, hatch("zone-hatch", colour("alarm"), 0.28)));
  return L.layerGroup(
    [
      L.polyline(backdrop.roads, { ...road, color: "#b9b29e", weight: 3.8 }),
      L.polyline(backdrop.roads, { ...road, color: "#fff", weight: 1.7 }),
      ...backdrop.zones.map((zone) =>
        L.polygon(
          zone.rings, { pane: "backdrop", className: "zone", color: colour("alarm"), weight: 1.2, fillColor: "url(#zone-hatch)", fillOpacity: 1 })
          .bindTooltip(el("span", {}, `No-fly zone: ${zone.name}`), { sticky: true })),
    ],
    { attribution },
  );
}

/**
 * Diagonal stripes, to fill a shape with.
 * @param {string} id
 * @param {string} fill
 * @param {number} opacity
 */
export function hatch(id, fill, opacity) {
  const tile = { id, width: 7, height: 7, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" };
  return svg("pattern", tile, svg("rect", { width: 2, height: 7, fill, opacity }));
}

/**
 * @param {L.Map} map
 * @param {Point[]} points
 */
export function fitMap(map, points) {
  const margin = Math.min(36, map.getSize().x / 20);
  map.fitBounds(L.latLngBounds(points), { padding: [margin, margin], animate: false, maxZoom: map.options.crs === L.CRS.Simple ? 0 : 15 });
}
