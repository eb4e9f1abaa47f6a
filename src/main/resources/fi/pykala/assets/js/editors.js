// A cell's editor in the grid of loads. As in a spreadsheet, Enter, Tab and the arrow keys take the value and move on.
import { element } from "./dom.js";

const MOVES = { Enter: "down", ArrowDown: "down", ArrowUp: "up", Tab: "right", ArrowRight: "right", ArrowLeft: "left" };

// "typed" gives the key that opened the editor, if one did; it replaces what the cell had.
export const editorOf = (field, typed, move) => (cell, onRendered, success, cancel) => {
  const first = typed();
  const options = ["", ...field.choices.map(([, label]) => label)];
  const input = field.choices.length > 0 ? element("select", {}, ...options.map((label) => element("option", {}, label))) : element("input");
  const isList = input.matches("select");
  input.value = first === "" ? (cell.getValue() ?? "") : isList ? (options.find((label) => label.startsWith(first.toLowerCase())) ?? "") : first;
  input.setAttribute("aria-label", field.label);
  let open = true;
  const close = (how) => open && [(open = false), how()];
  input.onblur = () => close(() => success(input.value));
  input.onkeydown = (event) => {
    event.stopPropagation();
    const isOwn = isList ? /Up|Down/.test(event.key) : first === "" && /Left|Right/.test(event.key);
    if (event.key === "Escape") close(cancel);
    if (!(event.key in MOVES) || isOwn) return;
    event.preventDefault();
    close(() => success(input.value));
    move(event.key === "Tab" && event.shiftKey ? "left" : MOVES[event.key]);
  };
  onRendered(() => input.focus());
  return input;
};
