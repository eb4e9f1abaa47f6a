// @ts-check
// The title block's table of revisions.
import { say } from "./api.js";
import { element } from "./dom.js";
import { edit, state } from "./store.js";

const KEYS = ["revision", "date", "author", "note"];

/** The table, with a blank row for the next revision. */
export function revisionTable() {
  /** @type {Record<string, string>[]} */
  const rows = [...(state.project.revisions ?? []), {}];
  const store = () => {
    const filled = rows.filter((row) => Object.keys(row).length > 0);
    if (filled.length > 0) state.project.revisions = filled;
    else delete state.project.revisions;
  };
  const cell = (/** @type {number} */ index, /** @type {string} */ key) => {
    const id = `revision-${index}-${key}`;
    const input = element("input", { id, value: rows[index][key] ?? "", "aria-label": say(`ui.revisions.${key}`) });
    const change = () => {
      if (input.value.trim() === "") delete rows[index][key];
      else rows[index][key] = input.value.trim();
      store();
    };
    input.addEventListener("input", () => edit(change, { redraw: false, typing: id }));
    return element("td", {}, input);
  };
  return element(
    "table",
    { class: "list revisions" },
    element("tr", {}, ...KEYS.map((key) => element("th", {}, say(`ui.revisions.${key}`)))),
    ...rows.map((_, index) => element("tr", {}, ...KEYS.map((key) => cell(index, key)))),
  );
}
