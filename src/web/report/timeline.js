import { byId, el, svg, typed } from "../shared/dom.js";
import { axisLabels } from "./axis.js";
import { clockText, day, lastMinute } from "./day.js";

const LEAST_PIXELS_PER_SITE = 14;

/** @param {number} minutes */
const percent = (minutes) => `${(100 * minutes) / lastMinute}%`;

/** @param {Activity[]} activities */
function lane(activities) {
  const row = el("div", { class: "lane" });
  for (const { doing, start, end, text } of activities) {
    const title = `${clockText(start)} to ${clockText(end)}: ${text}`;
    const words = doing === "holding" || doing === "waiting" ? text : text.replace(/^(drives|flies|flies on) to /, "");
    const isLabelled = doing !== "serving" && doing !== "handling";
    row.append(
      el("div", { class: doing, title, style: `left:${percent(start)};width:${percent(end - start)}` }, isLabelled ? el("span", {}, words) : ""));
  }
  return row;
}

/**
 * What each vehicle does through the day. It starts zoomed in if the day is too full to read, and then follows the slider.
 * @param {View} seek
 * @returns {View}
 */
export function showTimeline(seek) {
  const frame = byId("timeline");
  const stretch = typed("stretch", HTMLSelectElement);
  const cursor = el("div", { class: "cursor" });
  const axis = svg("svg", { width: "100%", height: 20 });
  const history = day.nowMin === null ? "" : el("div", { class: "veil", style: `width:${percent(Math.min(day.nowMin, lastMinute))}` });
  const strip = el("div", { class: "strip" }, lane(day.truck), lane(day.drone), axis, history, cursor);
  frame.append(strip);

  const follow = () => {
    const x = cursor.offsetLeft - frame.scrollLeft;
    if (x < 0 || x > frame.clientWidth) frame.scrollLeft = cursor.offsetLeft - frame.clientWidth / 4;
  };
  const zoom = () => (strip.style.width = `${100 * Number(stretch.value)}%`);
  const isLegible = (/** @type {HTMLOptionElement} */ option) => Number(option.value) * frame.clientWidth >= LEAST_PIXELS_PER_SITE * day.sites.length;
  ([...stretch.options].find(isLegible) ?? stretch.options[stretch.length - 1]).selected = true;
  stretch.addEventListener("change", zoom);
  zoom();
  strip.addEventListener("click", (event) => seek(((event.clientX - strip.getBoundingClientRect().left) / strip.clientWidth) * lastMinute));
  new ResizeObserver(() => {
    axis.replaceChildren(...axisLabels(0, strip.clientWidth, 15));
    follow();
  }).observe(strip);
  return (minute) => {
    cursor.style.left = `min(${percent(minute)}, 100% - 2px)`;
    if (stretch.value !== "1") follow();
  };
}
