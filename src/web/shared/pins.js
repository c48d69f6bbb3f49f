import { el } from "./dom.js";

const LETTER_WIDTH = 6.3;
const FULL_RADIUS = 9.5;
const LABEL_HEIGHT = 14;
const MOST_LETTERS = 24;
const MOST_IN_VIEW = 120;

/**
 * A marker whose shape says who serves the site.
 * @param {Point} at
 * @param {{ role: string, name: string, text?: string, keyboard: boolean }} look
 * @returns {Pin}
 */
export function createPin(at, { role, name, text = "", keyboard }) {
  const letters = [...name];
  const shape = el("i", { class: `mark ${role}` }, text);
  const label = el("span", { class: "label" }, letters.length > MOST_LETTERS ? `${letters.slice(0, MOST_LETTERS - 1).join("")}…` : name);
  const icon = L.divIcon({ className: "pin", iconSize: [0, 0], html: el("div", {}, shape, label) });
  const marker = L.marker(at, { icon, keyboard, title: name, riseOnHover: true, zIndexOffset: role === "depot" ? 500 : 0 });
  return { marker, shape, label };
}

/**
 * Sizes the pins to the room that they have, and puts each name on a free side of its pin. A name with no room waits for a closer zoom.
 * @param {L.Map} map
 * @param {Pin[]} pins
 * @param {Point[][]} lines Names keep off these where they can.
 */
export function arrangePins(map, pins, lines = []) {
  const size = map.getSize();
  const frame = L.bounds([0, 0], size);
  const shown = pins.map((pin) => ({ pin, at: map.latLngToContainerPoint(pin.marker.getLatLng()) })).filter(({ at }) => frame.contains(at));
  const room = Math.sqrt((size.x * size.y) / Math.max(1, shown.length));
  const overlapping = () => shown.filter((one) => shown.some((other) => other !== one && other.at.distanceTo(one.at) < 2 * FULL_RADIUS)).length;
  const isCrowded = shown.length > MOST_IN_VIEW || overlapping() > shown.length / 3;
  const radius = isCrowded ? Math.min(6, Math.max(3.5, room / 8)) : FULL_RADIUS;
  map.getContainer().classList.toggle("crowded", isCrowded);
  map.getContainer().style.setProperty("--pin", `${2 * radius}px`);
  for (const pin of pins) delete pin.label.dataset.side;
  if (shown.length > MOST_IN_VIEW) return;

  const steps = lines.flatMap((line) => {
    const corners = L.LineUtil.simplify(line.map((point) => map.latLngToContainerPoint(point)), 1);
    return corners.slice(1).map((to, index) => [corners[index], to]);
  });
  const taken = shown.map(({ at }) => L.bounds(at.subtract([radius, radius]), at.add([radius, radius])));
  for (const { pin, at } of shown) {
    const width = (pin.label.textContent ?? "").length * LETTER_WIDTH;
    const gap = radius + 3;
    /** @type {[string, number, number][]} */
    const sides = [
      ["right", gap, -LABEL_HEIGHT / 2],
      ["left", -gap - width, -LABEL_HEIGHT / 2],
      ["top", -width / 2, -gap - LABEL_HEIGHT],
      ["bottom", -width / 2, gap],
    ];
    const free = sides
      .map(([side, x, y]) => ({ side, box: L.bounds(at.add([x, y]), at.add([x + width, y + LABEL_HEIGHT])) }))
      .filter(({ box }) => frame.contains(box) && !taken.some((other) => other.overlaps(box)));
    const chosen = free.find(({ box }) => !steps.some(([from, to]) => L.LineUtil.clipSegment(from, to, box))) ?? free[0];
    if (!chosen) continue;
    taken.push(chosen.box);
    pin.label.dataset.side = chosen.side;
  }
}
