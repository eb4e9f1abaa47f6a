// @ts-check
// All the figures of one size as a form. A new size starts as a copy of a neighbouring one.
import { say } from "./api.js";
import { element } from "./dom.js";
import { changed, markFindings, rowsOf } from "./draft.js";
import { cellInput } from "./tables.js";

/** @param {import("./draft.js").Listed} listed */
export function sizeForm(listed) {
  const rows = rowsOf(listed);
  const view = element("div", { "data-table": listed.name });
  const source = listed.headings.length - 1;

  /**
   * @param {number} index
   * @param {number} column
   */
  function field(index, column) {
    const input = cellInput(listed, rows, index, column);
    const { like } = rows[index];
    // A figure that is still the neighbour's is marked, so that none is left by mistake.
    const mark = () =>
      input.classList.toggle("copied", column > 0 && column < source && like?.[column] === input.value);
    mark();
    input.addEventListener("input", mark);
    input.removeAttribute("style");
    return element(
      "label",
      { class: column === source ? "whole" : "" },
      element("span", {}, listed.headings[column]),
      input,
    );
  }

  /** @param {number} index */
  function add(index) {
    const like = rows[index]?.cells;
    const cells = listed.headings.map((_, column) => (column === 0 || column === source ? "" : (like?.[column] ?? "")));
    rows.splice(index + 1, 0, { origin: -1, cells, like });
    draw(index + 1);
    view.querySelector("input").focus();
  }

  /** @param {number} index */
  function draw(index) {
    const options = rows.map((row, i) =>
      element("option", { value: i, selected: i === index && "" }, row.cells[0] || say("ui.newSize")),
    );
    const sizes = element(
      "select",
      { "aria-label": listed.headings[0], hidden: rows.length === 0 && "", onchange: () => draw(Number(sizes.value)) },
      ...options,
    );
    const remove = () => [rows.splice(index, 1), draw(Math.min(index, rows.length - 1)), changed()];
    view.replaceChildren(
      element(
        "p",
        {},
        sizes,
        " ",
        element(
          "button",
          { type: "button", class: "add-size", onclick: () => add(index) },
          say(index < 0 ? "ui.newSize" : "ui.sizeLike"),
        ),
        " ",
        element(
          "button",
          { type: "button", class: "remove-size", hidden: index < 0 && "", onclick: remove },
          say("ui.removeSize"),
        ),
      ),
      element("p", { class: "aside" }, rows[index]?.like ? say("ui.copiedFrom", rows[index].like[0]) : ""),
      element(
        "div",
        { class: "size-form" },
        ...(index < 0 ? [] : listed.headings.map((_, column) => field(index, column))),
      ),
    );
    markFindings();
  }

  const added = rows.findIndex((row) => row.origin < 0);
  draw(added >= 0 ? added : Math.min(0, rows.length - 1));
  return view;
}
