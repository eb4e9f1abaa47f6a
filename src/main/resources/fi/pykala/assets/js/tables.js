// @ts-check
// A decision table as a grid of inputs, whose edits go into the draft.
import { say } from "./api.js";
import { element } from "./dom.js";
import { cellName, changed, markFindings, rowsOf } from "./draft.js";

/** @import { Listed, Row } from "./draft.js" */

const NARROWEST = 4;
const WIDEST = 48;

const widthFor = (/** @type {number} */ length) => `${Math.min(length, WIDEST) + 3}ch`;

/**
 * The input of one cell. A long text wraps.
 * @param {Listed} listed
 * @param {Row[]} rows
 * @param {number} index
 * @param {number} column
 */
export function cellInput(listed, rows, index, column) {
  const row = rows[index];
  const longest = Math.max(NARROWEST, ...rows.map((other) => other.cells[column]?.length ?? 0));
  const input = element(longest > WIDEST ? "textarea" : "input", {
    "aria-label": `${row.cells[0] ?? ""} ${listed.headings[column].replace("\n", ", ")}`,
    "data-cell": `${index},${column}`,
    title: cellName(listed, row, column),
    style: `min-width: ${widthFor(longest)}`,
    oninput: () => {
      if (input.style.minWidth) input.style.minWidth = widthFor(Math.max(longest, input.value.length));
      row.cells = listed.headings.map((_, i) => (i === column ? input.value : (row.cells[i] ?? "")));
      changed();
    },
  });
  input.value = row.cells[column] ?? "";
  return input;
}

/**
 * @param {Listed} listed
 * @param {string[]} rules the rule of each saved row, where a view marks those that were used
 */
export function grid(listed, rules = []) {
  const rows = rowsOf(listed);
  const body = element("tbody");

  function draw() {
    body.replaceChildren(
      ...rows.map((row, i) => {
        const remove = element("button", { type: "button", "aria-label": say("ui.removeRow", row.cells[0]), onclick: () => [rows.splice(i, 1), draw(), changed()] }, "×");
        const cells = listed.headings.map((_, column) => element("td", {}, cellInput(listed, rows, i, column)));
        return element("tr", { "data-rules": rules[row.origin] }, element("td", { class: "mark" }), ...cells, element("td", {}, remove));
      }),
    );
  }

  function add() {
    rows.push({ origin: -1, cells: listed.headings.map(() => "") });
    draw();
    markFindings();
    body.lastElementChild.querySelector("input, textarea").focus();
  }

  draw();
  const head = element("thead", {}, element("tr", {}, element("td"), ...listed.headings.map((heading) => element("th", { class: "heading" }, heading))));
  const table = element("table", { class: "list", "data-table": listed.name }, head, body);
  return element("div", {}, element("div", { class: "wide" }, table), element("p", {}, element("button", { type: "button", class: "add-row", onclick: add }, say("ui.addRow"))));
}
