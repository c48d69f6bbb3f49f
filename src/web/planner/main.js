import { byId, el, typed } from "../shared/dom.js";
import { attempt, call, post } from "./api.js";
import { draft, draftForm, overrides, when } from "./draft.js";
import { bindEditor, showPreview } from "./editor.js";
import { bindFields } from "./fields.js";
import { addFiles, listAttachments, retrySiteList } from "./files.js";
import { bindJobs, isBusy, runJob, showStatus } from "./jobs.js";
import { bindLater, presentMinute } from "./later.js";
import { bindPlaces } from "./places.js";
import { bindResults } from "./results.js";

const PREVIEW_DELAY_MS = 250;

let previewing = new AbortController();

/** Once the user pauses, has the server read the scenario, to show roads, zones and mistakes before any planning. */
async function refreshPreview() {
  previewing.abort();
  const { signal } = (previewing = new AbortController());
  await new Promise((resolve) => setTimeout(resolve, PREVIEW_DELAY_MS));
  if (signal.aborted || !draft.scenario) return;
  if (!isBusy() && byId("report").hidden) showStatus("Reading the files…");
  try {
    /** @type {Preview} */
    const latest = await (await post("/api/preview", draftForm(), [["at", presentMinute()], ...overrides(false)], signal)).json();
    showPreview(latest);
    listNotes(latest.warnings, latest.assumptions);
  } finally {
    if (!signal.aborted && !isBusy() && byId("report").hidden) showStatus("");
  }
}

/**
 * @param {string[]} warnings
 * @param {string[]} assumptions
 */
function listNotes(warnings, assumptions) {
  const serious = [...draft.skipped.map(({ file, row, reason }) => `${file}, row ${row} is skipped: ${reason}`), ...warnings];
  const others = [...draft.notes, ...assumptions];
  const counted = (/** @type {string[]} */ lines, /** @type {string} */ noun) => `${lines.length} ${noun}${lines.length === 1 ? "" : "s"}`;
  byId("notes").hidden = serious.length + others.length === 0;
  byId("notes").classList.toggle("warns", serious.length > 0);
  byId("note-count").textContent = `${counted(serious, "warning")}, ${counted(others, "assumption")}`;
  byId("note-list").replaceChildren(...serious.map((line) => el("li", {}, el("b", {}, line))), ...others.map((line) => el("li", {}, line)));
}

async function offerExamples() {
  /** @type {{ name: string, files: string[] }[]} */
  const examples = await (await call("/api/examples")).json();
  const fetchFile = async (/** @type {string} */ path) =>
    new File([await (await call(`/api/examples/${path}`)).blob()], path.split("/").at(-1) ?? path);
  const openExample = (/** @type {number} */ index) => attempt(async () => addFiles(await Promise.all(examples[index].files.map(fetchFile)), true));

  const menu = typed("examples", HTMLSelectElement);
  menu.addEventListener("change", () => menu.value && openExample(Number(menu.value)));
  when("opened", () => draft.isExample || (menu.value = ""));
  for (const [index, { name }] of examples.entries()) {
    const button = el("button", { type: "button" }, name);
    button.addEventListener("click", () => openExample(index));
    menu.append(el("option", { value: index }, name));
    byId("example-buttons").append(button);
  }
}

async function saveScenario() {
  const blob = await (await post("/api/bundle", draftForm(), overrides(false))).blob();
  const href = URL.createObjectURL(blob);
  el("a", { href, download: blob.type === "application/zip" ? "scenario.zip" : "scenario.json" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function acceptFiles() {
  const chooser = typed("files", HTMLInputElement);
  chooser.addEventListener("change", () => attempt(() => addFiles([...(chooser.files ?? [])])).then(() => (chooser.value = "")));
  for (const type of ["dragenter", "dragover", "dragleave", "drop"]) {
    addEventListener(type, (event) => {
      if (!(event instanceof DragEvent && event.dataTransfer?.types.includes("Files"))) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragenter" || type === "dragover" || (type === "dragleave" && event.relatedTarget !== null));
      const dropped = [...event.dataTransfer.files];
      if (type === "drop") attempt(() => addFiles(dropped));
    });
  }
}

for (const bind of [bindResults, bindJobs, bindFields, bindPlaces, bindEditor, bindLater, acceptFiles]) bind();
when("opened", () => listNotes([], []));
when("edited", listAttachments);
when("edited", () => attempt(refreshPreview));
byId("overrides").addEventListener("change", () => attempt(retrySiteList));
byId("now").addEventListener("blur", () => attempt(refreshPreview));
byId("save").addEventListener("click", () => attempt(saveScenario));
byId("form").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(() => runJob("/api/plans", [["timeLimit", typed("time-limit", HTMLInputElement).value]], "Planning"));
});
attempt(offerExamples);
