// @ts-check
// The dialog of the project's actions and its consequence class.
import { say, setup } from "./api.js";
import { byId, element, showDialog } from "./dom.js";
import { control, labelled } from "./form.js";
import { edit, freeId, setValue, state } from "./store.js";

/** @typedef {{path: string, label: string, choices: string[][], text?: boolean}} Field */
/** @typedef {Record<string, string>} Action */

const CLASS = "consequence_class";

/** @returns {Record<string, Action>} */
const actions = () => state.project.actions ?? {};

/** @returns {Field[]} */
const described = () => setup.action.guides[0].fields;

/** @returns {Field[]} */
function columns() {
  const ignored = ["ignored", say("ui.ignored")];
  const own = described()
    .filter((field) => field.path !== CLASS)
    .map((field) => (field.path === "type" ? { ...field, choices: [...field.choices, ignored] } : field));
  return [...own, { path: "group", label: say("ui.group"), choices: [], text: true }];
}

/**
 * @param {Action} action
 * @param {string} key
 */
function applies(action, key) {
  if (key === "group") return action.type !== "permanent" && action.type !== "ignored";
  return setup.action.form.only[key]?.type.includes(action.type) ?? true;
}

/** @param {() => void} work */
function change(work) {
  const focused = document.activeElement?.id;
  edit(work);
  draw();
  byId(focused)?.focus();
}

/**
 * Gives an action another name, in the details' rows too. A name that is empty or taken is not accepted.
 * @param {string} old
 * @param {string} name
 */
function rename(old, name) {
  const isTaken = Object.keys(actions()).some((other) => other !== old && other.toLowerCase() === name.toLowerCase());
  if (name === "" || isTaken) return draw();
  edit(() => {
    const renamed = Object.entries(actions()).map(([key, action]) => [key === old ? name : key, action]);
    state.project.actions = Object.fromEntries(renamed);
    for (const detail of state.project.details) {
      for (const row of detail.actions ? [] : (detail.characteristic ?? [])) {
        if (row.action?.toLowerCase() === old.toLowerCase()) row.action = name;
      }
    }
  });
}

/**
 * @param {Action} action
 * @param {Field} field
 * @param {number} index
 */
function cell(action, field, index) {
  if (!applies(action, field.path)) return element("td");
  const path = `actions.${index}.${field.path}`;
  /** @param {string} value */
  const store = (value) => {
    if (field.text) return edit(() => setValue(action, field.path, value), { redraw: false });
    change(() => {
      setValue(action, field.path, value);
      for (const key of Object.keys(action).filter((each) => !applies(action, each))) delete action[key];
    });
  };
  const input = control({ ...field, path }, action[field.path], store);
  input.setAttribute("aria-label", field.label);
  return element("td", {}, input);
}

/**
 * @param {[string, Action]} entry
 * @param {number} index
 */
function row([name, action], index) {
  const nameNow = () => Object.keys(actions()).find((key) => actions()[key] === action) ?? name;
  const input = element("input", { id: `action-${index}`, value: name, "aria-label": say("ui.action") });
  input.addEventListener("change", () => rename(nameNow(), input.value.trim()));
  // The rows that name it stay, and are errors until they are moved or cleared: no load goes unseen.
  const onclick = () =>
    change(() => {
      delete state.project.actions[nameNow()];
      if (Object.keys(actions()).length === 0) delete state.project.actions;
    });
  return element(
    "tr",
    {},
    element("td", {}, input),
    ...columns().map((field) => cell(action, field, index)),
    element("td", {}, element("button", { type: "button", onclick }, say("ui.remove"))),
  );
}

function add() {
  const taken = Object.keys(actions()).map((id) => ({ id }));
  const [name, action] = taken.length === 0 ? ["G", { type: "permanent" }] : [freeId("Q", taken), {}];
  change(() => {
    state.project.actions = { ...actions(), [name]: action };
  });
}

function draw() {
  const field = described().find((each) => each.path === CLASS);
  /** @param {string} value */
  const store = (value) => edit(() => setValue(state.project, CLASS, value));
  const headings = [say("ui.action"), ...columns().map((each) => each.label), ""];
  byId("dialog-content")?.replaceChildren(
    element("h2", {}, say("ui.actions")),
    labelled(field, control(field, state.project[CLASS], store)),
    element(
      "table",
      { class: "list free", id: "action-list" },
      element("tr", {}, ...headings.map((heading) => element("th", {}, heading))),
      ...Object.entries(actions()).map(row),
    ),
    element("p", {}, element("button", { type: "button", id: "add-action", onclick: add }, say("ui.addAction"))),
    element("p", { class: "aside" }, say("ui.actionsHint")),
  );
}

byId("actions")?.addEventListener("click", () => showDialog(draw));
