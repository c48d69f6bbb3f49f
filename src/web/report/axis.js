import { svg } from "../shared/dom.js";
import { clockText, day, lastMinute } from "./day.js";

const STEPS_MIN = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440];
const LEAST_TICK_GAP = 76;

/**
 * Round times to label an axis of this many pixels with.
 * @param {number} width
 */
export function timeTicks(width) {
  const least = (lastMinute * LEAST_TICK_GAP) / Math.max(width, 1);
  const step = STEPS_MIN.find((minutes) => minutes >= least) ?? 1440 * Math.ceil(least / 1440);
  const ticks = [];
  for (let minute = (step - ((day.startMin ?? 0) % step)) % step; minute <= lastMinute; minute += step) ticks.push({ minute, text: clockText(minute) });
  return ticks;
}

/**
 * The labels of a time axis, kept within its ends.
 * @param {number} left
 * @param {number} width
 * @param {number} y
 */
export function axisLabels(left, width, y) {
  return timeTicks(width).map(({ minute, text }) => {
    const x = (minute / lastMinute) * width;
    return svg("text", { class: "tick", x: left + x, y, "text-anchor": x < 22 ? "start" : x > width - 26 ? "end" : "middle" }, text);
  });
}
