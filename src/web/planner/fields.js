import { all, byId, typed } from "../shared/dom.js";
import { announce, draft, isReal, readKey, when, writeKey } from "./draft.js";

const keyFields = () => all("[data-key]").filter((field) => field instanceof HTMLInputElement || field instanceof HTMLSelectElement);

/** This computer's offset from UTC, like "+02:00". */
function localOffset() {
  const minutes = -new Date().getTimezoneOffset();
  return (minutes < 0 ? "-" : "+") + [Math.floor(Math.abs(minutes) / 60), Math.abs(minutes) % 60].map((part) => `${part}`.padStart(2, "0")).join(":");
}

function fillFields() {
  typed("figures", HTMLFieldSetElement).disabled = !draft.scenario;
  for (const part of all(".real")) part.hidden = !isReal();
  for (const field of keyFields()) {
    const value = readKey(draft.scenario, field.dataset.key ?? "");
    field.value = value === "landed" ? "" : (value ?? "");
    if (field.dataset.defaults) field.setAttribute("placeholder", field.dataset.defaults.split(" ")[isReal() || !draft.scenario ? 1 : 0]);
  }
  const [, date, time, offset] = /^(.{10}).(\d\d:\d\d).*?(Z|[+-]\d\d:\d\d)$/.exec(draft.scenario?.start ?? "") ?? [];
  typed("start", HTMLInputElement).value = date ? `${date}T${time}` : "";
  typed("offset", HTMLInputElement).value = offset?.replace("Z", "+00:00") ?? localOffset();
}

/** Ties each field of the form to its scenario key. An empty field leaves the key to its default. */
export function bindFields() {
  /** @type {(key: string, value: unknown) => void} */
  const edit = (key, value) => {
    writeKey(draft.scenario, key, value);
    announce("edited");
  };
  for (const field of keyFields())
    field.addEventListener(
      "change", () => edit(field.dataset.key ?? "", field.value === "" ? undefined : field.type === "number" ? Number(field.value) : field.value));

  const [start, offset] = [typed("start", HTMLInputElement), typed("offset", HTMLInputElement)];
  for (const id of ["start", "offset"]) byId(id).addEventListener("change", () => edit("start", start.value ? start.value + offset.value : undefined));
  when("opened", fillFields);
  fillFields();
}
