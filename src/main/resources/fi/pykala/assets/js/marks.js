// @ts-check
// The parts of the form that no rule reads: where a detail stands in its job, and what a design table varies.
import { say } from "./api.js";
import { element } from "./dom.js";
import { edit } from "./store.js";

/** @typedef {{path: string, label: string, group?: boolean, choices: string[][], unit: string}} Field */
/** @typedef {{vary?: Record<string, unknown>}} Detail */

export const MARKS = ["type", "element", "count", "tags"];

/**
 * The values of a list as they are typed, between semicolons, or a range as 100..400/50.
 * @param {unknown} values
 */
function typedOf(values) {
  if (Array.isArray(values)) {
    return values.map((value) => (typeof value === "object" ? JSON.stringify(value) : value)).join("; ");
  }
  const { from, to, step } = /** @type {Record<string, string>} */ (values);
  return `${from}..${to}/${step}`;
}

/** @param {string} text */
function valuesOf(text) {
  const range = /^([^;]+?)\s*\.\.\s*([^;]+?)\s*\/\s*([^;]+)$/.exec(text.trim());
  if (range) return { from: range[1], to: range[2], step: range[3] };
  return text
    .split(";")
    .map((value) => value.trim())
    .filter(Boolean);
}

/**
 * A row for each key that a detail varies, and a list to add one from.
 * @param {Detail} detail
 * @param {Field[]} fields
 */
export function varyRows(detail, fields) {
  const nameOf = (/** @type {string} */ path) => fields.find((field) => field.path === path)?.label ?? path;
  const rows = Object.entries(detail.vary ?? {}).map(([path, values]) => {
    const input = element("input", { id: `vary-${path}`, value: typedOf(values) });
    const store = () => Object.assign(detail.vary ?? {}, { [path]: valuesOf(input.value) });
    input.addEventListener("input", () => edit(store, { redraw: false, typing: input.id }));
    const onclick = () =>
      edit(() => {
        delete detail.vary?.[path];
        if (Object.keys(detail.vary ?? {}).length === 0) delete detail.vary;
      });
    const remove = element("button", { type: "button", onclick }, say("ui.remove"));
    return element("div", { class: "varied" }, element("label", { for: input.id }, nameOf(path)), input, remove);
  });
  const free = fields.filter((field) => !field.group && !(field.path in (detail.vary ?? {})));
  const which = element(
    "select",
    { id: "add-vary", "aria-label": say("ui.addVary") },
    element("option", { value: "" }, say("ui.addVary")),
    ...free.map((field) => element("option", { value: field.path }, field.label)),
  );
  which.addEventListener("change", () => {
    const choices = free.find((field) => field.path === which.value)?.choices ?? [];
    edit(() => {
      detail.vary = { ...detail.vary, [which.value]: choices.map(([name]) => name) };
    });
  });
  return [element("p", { class: "aside" }, say("ui.varyHelp")), ...rows, which];
}
