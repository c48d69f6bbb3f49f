import { byId, typed } from "../shared/dom.js";
import { clockText, day, lastMinute } from "./day.js";

/** The whole day plays in a second for each site, within these bounds. */
const PLAY_SECONDS = Math.min(120, Math.max(15, day.sites.length));

/**
 * @param {Activity[]} activities
 * @param {number} minute
 */
const doingAt = (activities, minute) => activities.find(({ start, end }) => start <= minute && minute < end)?.text;

/**
 * Ties the slider and its play button to the views.
 * @param {View[]} views It may be filled later.
 * @returns {View} Moves the slider and all views to a minute.
 */
export function createPlayer(views) {
  const slider = typed("slider", HTMLInputElement);
  const button = byId("play");
  let [now, frame] = [0, 0];
  slider.max = `${lastMinute}`;

  /** @type {View} */
  const seek = (minute) => {
    now = Math.min(Math.max(minute, 0), lastMinute);
    const truck = doingAt(day.truck, now) ?? "is back at the depot";
    const drone = doingAt(day.drone, now) ?? (day.sorties.some(({ to, land }) => to === null && land <= now) ? "is stranded" : "is aboard");
    const time = clockText(day.startMin === null && lastMinute > 30 ? Math.round(now) : now);
    slider.value = `${now}`;
    slider.setAttribute("aria-valuetext", `${time}. Truck: ${truck}. Drone: ${drone}.`);
    byId("clock").textContent = time;
    byId("truck-now").textContent = truck;
    byId("drone-now").textContent = drone;
    if (day.weather) byId("weather-time").textContent = time;
    for (const view of views) view(now);
  };

  const pause = () => {
    cancelAnimationFrame(frame);
    frame = 0;
    button.textContent = "Play";
  };

  const play = () => {
    let before = performance.now();
    const step = () => {
      const seconds = Math.min(0.25, (performance.now() - before) / 1000);
      before = performance.now();
      seek(now + (seconds * lastMinute) / PLAY_SECONDS);
      if (now < lastMinute) frame = requestAnimationFrame(step);
      else pause();
    };
    if (now >= lastMinute - 1e-6) seek(0);
    button.textContent = "Pause";
    frame = requestAnimationFrame(step);
  };

  button.addEventListener("click", () => (frame ? pause() : play()));
  slider.addEventListener("input", () => seek(slider.valueAsNumber));
  return seek;
}
