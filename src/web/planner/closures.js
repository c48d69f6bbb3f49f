import { colour, el } from "../shared/dom.js";
import { announce, draft } from "./draft.js";

const SNAP_PIXELS = 14;

/** Half the side of the square that a click closes. It allows for the drawn roads being simplified. */
const REACH_M = 30;

/**
 * Closes the roads at a point, which is first moved onto a drawn road if one is near.
 * @param {L.Map} map
 * @param {L.LatLng} at
 * @param {Point[][]} roads
 */
export function closeRoad(map, at, roads) {
  if (!draft.attachments.some(({ role }) => role === "roads"))
    throw new Error("There are no roads to close. Add an OpenStreetMap extract (.osm.pbf) first.");
  const click = map.project(at);
  let [nearest, least] = [click, SNAP_PIXELS];
  for (const road of roads) {
    const corners = road.map((point) => map.project(point));
    for (let index = 1; index < corners.length; index++) {
      const foot = L.LineUtil.closestPointOnSegment(click, corners[index - 1], corners[index]);
      if (foot.distanceTo(click) < least) [nearest, least] = [foot, foot.distanceTo(click)];
    }
  }
  draft.closures.push(L.rectangle(map.unproject(nearest).wrap().toBounds(2 * REACH_M)).toGeoJSON());
  announce("edited");
}

/** Each closure, with a sign that opens it again. */
export function closureLayers() {
  return draft.closures.flatMap((feature) => {
    const shape = L.geoJSON(
      feature, { style: { color: colour("alarm"), weight: 3 }, interactive: false, pointToLayer: (_, at) => L.circleMarker(at, { radius: 1 }) });
    if (!shape.getBounds().isValid()) return [];
    const icon = L.divIcon({ className: "", iconSize: [18, 18], html: el("i", { class: "closure" }) });
    const sign = L.marker(shape.getBounds().getCenter(), { icon, title: "Closed road: click to open it again", zIndexOffset: 600 });
    const reopen = () => {
      draft.closures = draft.closures.filter((other) => other !== feature);
      announce("edited");
    };
    return [shape, sign.on("click", reopen).on("keypress", ({ originalEvent }) => originalEvent.key === "Enter" && reopen())];
  });
}
