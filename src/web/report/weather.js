import { hatch } from "../shared/basemap.js";
import { byId, svg } from "../shared/dom.js";
import { axisLabels } from "./axis.js";
import { clockText, day, isHistory, lastMinute, weatherAt } from "./day.js";

const AXIS_HEIGHT = 20;
const LEAST_NAMED_ROW = 11;

/** @typedef {{ left: number, row: number, x: (minute: number) => number, y: (site: number) => number }} Grid */

/**
 * A row for each site and a column for each window, with the sorties drawn across them.
 * @param {Weather} weather
 * @param {View} seek
 * @returns {View}
 */
export function showWeather(weather, seek) {
  const frame = byId("weather-chart");
  const row = Math.min(18, 800 / day.sites.length);
  const height = AXIS_HEIGHT + row * day.sites.length;
  const cursor = svg("rect", { class: "cursor", y: AXIS_HEIGHT, width: 2, height: height - AXIS_HEIGHT });
  let [left, width, now] = [0, 1, 0];
  const x = (/** @type {number} */ minute) => left + (Math.min(minute, lastMinute) / lastMinute) * width;
  const moveCursor = () => cursor.setAttribute("x", `${x(now) - 1}`);

  frame.style.height = `${height}px`;
  new ResizeObserver(() => {
    left = row < LEAST_NAMED_ROW ? 0 : Math.min(160, frame.clientWidth / 3.6, 16 + 6.5 * Math.max(...day.sites.map(({ name }) => name.length)));
    width = Math.max(1, frame.clientWidth - left - 6);
    /** @type {Grid} */
    const grid = { left, row, x, y: (site) => AXIS_HEIGHT + (site + 0.5) * row };
    const parts = [ ...axisLabels(left, width, 13), ...weatherCells(weather, grid), ...rowNames(grid), planMarks(grid), cursor];
    frame.replaceChildren(svg("svg", { width: "100%", height }, hatch("grounded-hatch", "#fff", 0.22), ...parts));
    moveCursor();
  }).observe(frame);

  /** @param {MouseEvent} event */
  const cellAt = (event) => {
    const box = frame.getBoundingClientRect();
    return { minute: Math.max(0, ((event.clientX - box.left - left) / width) * lastMinute), site: Math.floor((event.clientY - box.top - AXIS_HEIGHT) / row) };
  };
  frame.addEventListener("click", (event) => seek(cellAt(event).minute));
  frame.addEventListener("mousemove", (event) => {
    const { minute, site } = cellAt(event);
    const text = weatherAt(site, minute)?.text;
    if (text) byId("weather-cell").textContent = frame.title = `${day.sites[site].name} at ${clockText(minute)}: ${text}`;
  });
  return (minute) => {
    now = minute;
    moveCursor();
  };
}

/**
 * One path for each level, however many cells there are.
 * @param {Weather} weather
 * @param {Grid} grid
 */
function weatherCells({ cells, levels, states, windowMin }, { row, x, y }) {
  const outlines = levels.map(() => "");
  const gap = row < LEAST_NAMED_ROW ? 0 : 1;
  cells.forEach((windows, site) => {
    if (!windows) return;
    const steps = [...windows.map((state) => states[state].level), levels.length - 1];
    for (let first = 0, next = 1; first < steps.length; next++) {
      if (steps[next] === steps[first]) continue;
      const [from, to] = [x(first * windowMin), x(next === steps.length ? Infinity : next * windowMin)];
      outlines[steps[first]] += `M${from} ${y(site) - row / 2}H${to}v${row - gap}H${from}z`;
      first = next;
    }
  });
  const paths = outlines.map((d, level) => svg("path", { d, fill: levels[level].colour, "shape-rendering": "crispEdges" }));
  return [...paths, svg("path", { d: outlines[levels.length - 1], fill: "url(#grounded-hatch)" })];
}

/** @param {Grid} grid */
function rowNames({ left, y }) {
  const most = Math.floor((left - 8) / 6);
  return left === 0 ? [] : day.sites.map(({ name, role }, site) =>
    svg("text", { class: `name ${role}`, x: left - 7, y: y(site) + 3.5 }, name.length > most ? `${[...name].slice(0, most - 1).join("")}…` : name));
}

/** @param {Grid} grid */
function planMarks({ row, x, y }) {
  const radius = Math.max(1.8, Math.min(4.5, row / 3));
  const marks = svg("g", { "stroke-width": radius / 2.4 });
  for (const { launch, deliver, land, from, site, to } of day.sorties) {
    const points = [[x(launch), y(from)], ...(deliver === null ? [] : [[x(deliver), y(site)]]), ...(to === null ? [] : [[x(land), y(to)]])].join(" ");
    marks.append(
      svg("polyline", { class: "halo", points, "stroke-width": radius * 0.8 }), svg("polyline", { class: isHistory(land) ? "past" : "drone", points }));
  }
  day.sites.forEach(({ role, minute }, site) => {
    if (minute === null || role === "depot") return;
    const box = { x: x(minute) - radius, y: y(site) - radius, width: 2 * radius, height: 2 * radius };
    marks.append(svg("rect", { class: isHistory(minute) ? "past" : role, ...box, rx: role === "drone" ? radius : 1 }));
  });
  return marks;
}
