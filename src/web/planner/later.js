import { byId, typed } from "../shared/dom.js";
import { attempt, call } from "./api.js";
import { draft, when } from "./draft.js";
import { runJob } from "./jobs.js";
import { shown } from "./results.js";

const DAY_MIN = 1440;

/** @param {string} id */
const input = (id) => typed(id, HTMLInputElement);

/** @param {string} time Like "09:35". */
const minutesOf = (time) => 60 * Number(time.slice(0, 2)) + Number(time.slice(3, 5));

/** The plan on show is the one being followed. */
const followedPlan = async () => (await call(shown.job?.links.plan ?? "")).blob();

/** The present, in minutes from the start; empty if the user has not given it. */
export function presentMinute() {
  const { value, type } = input("now");
  if (value === "" || type !== "time") return value;
  const start = input("start").value.slice(11);
  const minute = minutesOf(value) - minutesOf(start);
  if (minute < 0 && minute + DAY_MIN > (shown.job?.makespanMin ?? 0)) throw new Error(`${value} is before the start, ${start}. Give a later time.`);
  return `${minute < 0 ? minute + DAY_MIN : minute}`;
}

async function replan() {
  if (presentMinute() === "") throw new Error("Give the present time, to replan from.");
  await runJob(
    "/api/replans",
    [["at", presentMinute()], ["late", input("late").value], ["timeLimit", input("time-limit").value]],
    "Replanning",
    await followedPlan());
}

async function stress() {
  /** @type {[string, string][]} */
  const query = [["runs", input("runs").value], ["error", input("forecast-error").value], ["compare", `${input("compare").checked}`]];
  await runJob("/api/stress-tests", query, "Simulating days", await followedPlan());
}

/** What can be done with a plan once there is one: replan it, or test it. */
export function bindLater() {
  byId("replan").addEventListener("click", () => attempt(replan));
  byId("stress").addEventListener("click", () => attempt(stress));
  when("opened", () => (input("now").value = input("late").value = ""));
  when("edited", () => {
    const type = draft.scenario?.start ? "time" : "number";
    if (input("now").type !== type) Object.assign(input("now"), { type, value: "" });
    byId("now-label").textContent = type === "time" ? "The time now" : "The minute now";
  });

  // Enter in these fields must not plan the whole day afresh.
  for (const [fields, button] of [["replan-fields", "replan"], ["stress-fields", "stress"]]) {
    byId(fields).addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      byId(button).click();
    });
  }
}
