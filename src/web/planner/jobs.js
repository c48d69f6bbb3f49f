import { all, byId, typed } from "../shared/dom.js";
import { call, post } from "./api.js";
import { draft, draftForm, overrides, when } from "./draft.js";
import { showResult } from "./results.js";

const POLL_MS = 200;

/** @type {(() => void) | null} Set while a job is under way. */
let stopJob = null;

/** How often the scenario has been edited, and how often another has been opened. */
const counts = { edited: 0, opened: 0 };

/** @param {string} text */
export const showStatus = (text) => void (byId("status").textContent = text);

export const isBusy = () => stopJob !== null;

function showButtons() {
  for (const button of all("#plan, #replan, #stress")) button.toggleAttribute("disabled", isBusy() || !draft.scenario);
  byId("save").toggleAttribute("disabled", !draft.scenario);
  byId("save").hidden = isBusy();
  byId("stop").hidden = byId("progress").hidden = !isBusy();
}

/**
 * Submits the scenario, shows the job's progress, and then its result.
 * @param {string} url
 * @param {[string, string][]} query
 * @param {string} doing
 * @param {Blob} [plan]
 */
export async function runJob(url, query, doing, plan) {
  const [reading, before, progress] = [new AbortController(), { ...counts }, typed("progress", HTMLProgressElement)];
  const form = draftForm();
  if (plan) form.append("plan", plan, "plan.json");
  stopJob = () => reading.abort();
  showButtons();
  progress.removeAttribute("value");
  showStatus("Reading the files…");
  try {
    /** @type {Job} */
    let job = await (await post(url, form, [...query, ...overrides(false)], reading.signal)).json();
    const address = job.links.self;
    stopJob = () => void call(`${address}/cancel`, { method: "POST" }).catch(() => {});
    while (job.state === "queued" || job.state === "running") {
      progress.value = job.progress;
      showStatus(
        job.state === "queued" ? "Waiting for other jobs…" : `${doing}…${job.makespanMin === null ? "" : ` ${job.makespanMin.toFixed(1)} min so far`}`);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      job = await (await call(address)).json();
    }

    if (job.error) throw new Error(job.error.detail);
    const isWanted = job.state === "done" && counts.opened === before.opened;
    showStatus(isWanted ? (job.stoppedEarly ? "Stopped early: this is the best result so far." : "Done.") : "Stopped.");
    if (isWanted) showResult(job, counts.edited !== before.edited);
  } catch (error) {
    showStatus(reading.signal.aborted ? "Stopped." : "");
    throw error;
  } finally {
    stopJob = null;
    showButtons();
  }
}

export function bindJobs() {
  byId("stop").addEventListener("click", () => stopJob?.());
  when("opened", () => {
    counts.opened++;
    stopJob?.();
  });
  when("edited", () => {
    counts.edited++;
    showButtons();
  });
}
