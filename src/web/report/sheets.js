import { all, byId } from "../shared/dom.js";

/**
 * Shows one timetable at a time. Print has both sheets, whichever is on screen.
 * @param {View} seek
 */
export function showSheets(seek) {
  const tabs = all("[data-sheet]");
  /** @param {HTMLElement} chosen */
  const choose = (chosen) => {
    for (const tab of tabs) {
      tab.setAttribute("aria-pressed", `${tab === chosen}`);
      byId(tab.dataset.sheet ?? "").classList.toggle("behind", tab !== chosen);
    }
  };
  for (const tab of tabs) tab.addEventListener("click", () => choose(tab));
  choose(tabs[0]);

  byId("print").addEventListener("click", () => print());
  addEventListener("beforeprint", () => all("details").forEach((folded) => folded.toggleAttribute("open", true)));
  byId("sheets").classList.add("tabbed");
  byId("sheets").addEventListener("click", ({ target }) => {
    const row = target instanceof Element && target.closest(".time") ? target.closest("tr") : null;
    if (!row) return;
    seek(Number(row.dataset.minute));
    byId("day").scrollIntoView({ block: "nearest" });
  });
}
