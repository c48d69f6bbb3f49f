import { byId, el, typed } from "../shared/dom.js";
import { when } from "./draft.js";

const DOWNLOADS = {
  html: "Report (HTML)",
  csv: "Timetable (CSV)",
  qgc: "Missions (QGC)",
  wpl: "Missions (WPL)",
  gpx: "Truck route (GPX)",
  geojson: "Layers (GeoJSON)",
  svg: "Map (SVG)",
  plan: "Plan (JSON)",
  stress: "Stress test (JSON)",
};

/** @type {{ job: Job | null, isStale: boolean }} The latest job that ended well, and whether the scenario has changed since. */
export const shown = { job: null, isStale: false };

/** @param {boolean} isReport */
export function showView(isReport) {
  byId("show-map").setAttribute("aria-pressed", `${!isReport}`);
  byId("show-report").setAttribute("aria-pressed", `${isReport}`);
  byId("stage").classList.toggle("reporting", isReport);
  byId("editor").hidden = isReport;
  byId("report").hidden = !isReport;
}

/** @param {boolean} isStale */
function markStale(isStale) {
  shown.isStale = isStale;
  byId("stale").hidden = !(isStale && shown.job);
}

/**
 * @param {Job | null} job
 * @param {boolean} [isStale] Whether the scenario was edited while the job ran.
 */
export function showResult(job, isStale = false) {
  shown.job = job;
  markStale(isStale);
  typed("show-report", HTMLButtonElement).disabled = byId("downloads").hidden = !job;
  showView(job !== null);
  if (!job) return;
  typed("report", HTMLIFrameElement).contentWindow?.location.replace(job.links.report);
  const offered = Object.entries(DOWNLOADS).filter(([name]) => name in job.links);
  byId("links").replaceChildren(...offered.map(([name, text]) => el("a", { class: "button", href: job.links[name], download: "" }, text)));
  byId("downloads").scrollIntoView({ block: "nearest" });
}

export function bindResults() {
  byId("show-map").addEventListener("click", () => showView(false));
  byId("show-report").addEventListener("click", () => showView(true));
  when("opened", () => showResult(null));
  when("listed", () => showView(false));
  when("edited", () => markStale(true));
}
