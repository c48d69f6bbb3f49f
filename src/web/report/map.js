import { backdropLayer, createMap, fitMap } from "../shared/basemap.js";
import { byId, colour, el, svg } from "../shared/dom.js";
import { arrangePins, createPin } from "../shared/pins.js";
import { clockText, day, isHistory, weatherAt } from "./day.js";
import { droneAt, truckAt } from "./motion.js";

const MOST_TAB_STOPS = 80;

/** More sites than this are dots on a canvas, which stays quick. */
const MOST_PINS = 1200;

const GLYPHS = {
  truck: "M3 7h11v9H3zM14 10h4l3 3v3h-7M5.5 18a1.5 1.5 0 1 0 3 0 1.5 1.5 0 1 0-3 0M15.5 18a1.5 1.5 0 1 0 3 0 1.5 1.5 0 1 0-3 0",
  drone: "M7 7l10 10M17 7 7 17M3 6a3 3 0 1 0 6 0 3 3 0 1 0-6 0M15 6a3 3 0 1 0 6 0 3 3 0 1 0-6 0"
    + "M3 18a3 3 0 1 0 6 0 3 3 0 1 0-6 0M15 18a3 3 0 1 0 6 0 3 3 0 1 0-6 0",
};

/**
 * Puts the moving map in place of the still one.
 * @returns {View}
 */
export function showMap() {
  byId("live-map").hidden = false;
  byId("still-map").classList.add("printed");
  const map = createMap(byId("map"), day.backdrop.isReal);
  const everything = [...day.sites.flatMap(({ at }) => (at ? [at] : [])), ...routeLines().flat()];
  fitMap(map, everything);
  backdropLayer(day.backdrop).addTo(map);
  drawRoutes(map);
  const paintSites = drawSites(map);
  const [moveTruck, moveDrone] = [addVehicle(map, "truck"), addVehicle(map, "drone")];

  // A phone that is turned gets the whole plan again; one whose address bar slides away keeps its view.
  map.on("resize", ({ oldSize, newSize }) => newSize.x > 0 && newSize.x !== oldSize.x && fitMap(map, everything));
  new ResizeObserver(() => map.invalidateSize()).observe(map.getContainer());
  return (minute) => {
    paintSites(minute);
    moveTruck(truckAt(minute));
    moveDrone(droneAt(minute) ?? truckAt(minute), droneAt(minute) === undefined);
  };
}

/** @param {Sortie} sortie */
const flownLine = (sortie) => [...sortie.outward, ...sortie.back];

const routeLines = () => [...day.drives.map(({ line }) => line), ...day.sorties.map(flownLine)];

/** @param {L.Map} map */
function drawRoutes(map) {
  const weight = day.sites.length > 150 ? 2 : 3.5;
  /** @type {(lines: Point[][], style: L.PolylineOptions) => void} */
  const draw = (lines, style) => void L.polyline(lines.filter((line) => line.length > 1), { interactive: false, ...style }).addTo(map);

  draw(day.drives.map(({ line }) => line), { color: "#fff", weight: weight + 2.5, opacity: 0.85 });
  draw(day.sorties.filter(({ site }) => day.sites[site].flag).map(flownLine), { color: colour("amber"), weight: 9, opacity: 0.6 });
  for (const past of [true, false]) {
    draw(day.drives.filter(({ end }) => isHistory(end) === past).map(({ line }) => line), { color: colour(past ? "past" : "truck"), weight });
    const dashes = { weight: 0.6 * weight, dashArray: [1.8 * weight, 1.1 * weight], lineCap: /** @type {const} */ ("butt") };
    draw(day.sorties.filter(({ land }) => isHistory(land) === past).map(flownLine), { color: colour(past ? "past" : "drone"), ...dashes });
  }
}

/**
 * @param {L.Map} map
 * @returns {View}
 */
function drawSites(map) {
  let now = 0;
  /** @type {Pin[]} */
  const pins = [];
  const renderer = L.canvas({ pane: "shadowPane" });
  const painters = day.sites.map((site, index) => {
    if (!site.at) return () => {};
    const popup = () => sitePopup(site, weatherAt(index, now)?.text, now);
    const isServed = site.role === "truck" || site.role === "drone";
    if (isServed && day.sites.length > MOST_PINS) {
      const dot = L.circleMarker(site.at, { renderer, radius: site.role === "truck" ? 2 : 3.5, weight: 1, color: colour(site.role), fillOpacity: 1 });
      dot.bindPopup(popup).addTo(map);
      return () => void dot.setStyle({ fillColor: weatherAt(index, now)?.colour ?? "#fff" });
    }

    const pin = createPin(
      site.at, { role: site.role, name: site.name, text: isServed ? `${site.number}` : "", keyboard: day.sites.length <= MOST_TAB_STOPS });
    pin.marker.bindPopup(popup).addTo(map);
    pin.shape.classList.toggle("past", isServed && isHistory(site.minute));
    pin.shape.classList.toggle("flagged", site.flag !== null);
    pins.push(pin);
    return () => isServed && paintPin(pin, weatherAt(index, now));
  });

  // The depot and the unserved sites are named first.
  const byNeed = [...pins.filter(({ shape }) => !shape.textContent), ...pins.filter(({ shape }) => shape.textContent)];
  const arrange = () => arrangePins(map, byNeed, routeLines());
  map.on("moveend", arrange);
  arrange();

  let painted = -1;
  return (minute) => {
    now = minute;
    const current = day.weather ? Math.floor(minute / day.weather.windowMin + 1e-9) : 0;
    if (current !== painted) painters.forEach((paint) => paint());
    painted = current;
  };
}

/**
 * @param {Pin} pin
 * @param {ReturnType<typeof weatherAt>} weather
 */
function paintPin({ shape }, weather) {
  shape.style.backgroundColor = weather?.colour ?? "";
  shape.classList.toggle("dark", weather?.isDark ?? false);
  shape.classList.toggle("grounded", weather?.isGrounded ?? false);
}

/**
 * @param {Visit} site
 * @param {string | undefined} weather
 * @param {number} now
 */
function sitePopup(site, weather, now) {
  const when = clockText(site.minute ?? 0);
  const outcome = {
    depot: "Depot",
    truck: `Truck stop ${site.number}, at ${when}`,
    drone: `Sortie ${site.number}, at ${when}`,
    unserved: `Unserved: ${site.reason}`,
  };
  const lines = [outcome[site.role], weather && `At ${clockText(now)}: ${weather}`, site.flag];
  return el("div", {}, el("strong", {}, site.name), ...lines.flatMap((line) => (line ? [el("p", {}, line)] : [])));
}

/**
 * @param {L.Map} map
 * @param {"truck" | "drone"} name
 */
function addVehicle(map, name) {
  const body = el(
    "div",
    { id: `${name}-marker`, class: `vehicle ${name}` },
    svg("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: GLYPHS[name] })));
  const icon = L.divIcon({ className: "", iconSize: [0, 0], html: body });
  const marker = L.marker([0, 0], { icon, interactive: false, keyboard: false, zIndexOffset: name === "truck" ? 2000 : 3000 }).addTo(map);
  return (/** @type {Point | undefined} */ at, isAboard = false) => {
    body.hidden = !at;
    body.classList.toggle("aboard", isAboard);
    if (at) marker.setLatLng(at);
  };
}
