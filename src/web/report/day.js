import { byId } from "../shared/dom.js";

/** @type {Day} */
export const day = JSON.parse(byId("data").textContent ?? "");

/** The length of every time axis; a day with nothing to do still needs one. */
export const lastMinute = Math.max(day.makespanMin, 1e-3);

/**
 * "07:42", with "+1d" on the next day; without a start, "42 min".
 * @param {number} minute
 */
export function clockText(minute) {
  if (day.startMin === null) return `${Number(minute.toFixed(1))} min`;
  const total = Math.round(day.startMin + minute);
  const days = Math.floor(total / 1440);
  const [hours, minutes] = [Math.floor(total / 60) % 24, total % 60].map((part) => String(part).padStart(2, "0"));
  return `${hours}:${minutes}${days > 0 ? ` +${days}d` : ""}`;
}

/** @param {number | null} minute */
export const isHistory = (minute) => day.nowMin !== null && minute !== null && minute < day.nowMin;

/**
 * The weather at one of the day's sites; null where none is known.
 * @param {number} site
 * @param {number} minute
 */
export function weatherAt(site, minute) {
  const cells = day.weather?.cells[site];
  if (!day.weather || !cells) return null;
  const { levels, states, windowMin } = day.weather;
  const state = states[cells[Math.floor(minute / windowMin + 1e-9)]] ?? { level: levels.length - 1, text: "past the end of the forecast" };
  const isGrounded = state.level === levels.length - 1;
  return { ...levels[state.level], isGrounded, text: isGrounded ? `${state.text} (no flying)` : state.text };
}
