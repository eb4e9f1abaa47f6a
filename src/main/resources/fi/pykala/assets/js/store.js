// The project, as the same tree that a case file holds. Every change is kept in the browser at once, and can be undone.
import { json, say, setup } from "./api.js";
import { notify } from "./dom.js";

const KEY = "pykala.project";
const HISTORY_KEY = "pykala.history";
const STEPS = 200;

function read(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

// A project that is kept without its source is in the older form, and may have decimal commas.
async function restored() {
  const kept = read(KEY);
  if (!kept) return { project: structuredClone(setup.examples["jkl-slab.yaml"] ?? { details: [] }), selected: 0, source: "" };
  if ("source" in kept) return kept;
  const { project } = await json("/ui/open", kept.project).catch(() => kept);
  return { ...kept, project, source: "" };
}

export const state = await restored();
let history = read(HISTORY_KEY) ?? { undo: [], redo: [] };
let typingIn = null;

export const current = () => state.project.details[state.selected];

export const can = (step) => history[step].length > 0;

// The project comes first: the oldest steps give way until it fits.
function keep(withHistory) {
  for (let steps = STEPS; ; steps = Math.floor(steps / 2)) {
    try {
      const last = (stack) => stack.slice(Math.max(0, stack.length - steps));
      if (withHistory || steps < STEPS) localStorage.setItem(HISTORY_KEY, JSON.stringify({ undo: last(history.undo), redo: last(history.redo) }));
      return localStorage.setItem(KEY, JSON.stringify(state));
    } catch {
      if (steps === 0) return notify([say("ui.notKept")]);
    }
  }
}

const announce = (redraw) => document.dispatchEvent(new CustomEvent("project", { detail: redraw }));

/**
 * Makes a change. Keystrokes in one field, which "typing" names, are undone together.
 * @param {() => unknown} change
 * @param {{redraw?: boolean, typing?: string | null}} options
 */
export function edit(change, { redraw = true, typing = null } = {}) {
  const isNew = typing === null || typing !== typingIn;
  if (isNew) history = { undo: [...history.undo.slice(1 - STEPS), JSON.stringify(state)], redo: [] };
  typingIn = typing;
  change();
  state.selected = Math.max(0, Math.min(state.selected, state.project.details.length - 1));
  keep(isNew);
  announce(redraw);
}

export function select(index) {
  state.selected = index;
  typingIn = null;
  keep(false);
  announce(true);
}

// The step is "undo" or "redo".
export function travel(step) {
  if (!can(step)) return;
  history[step === "undo" ? "redo" : "undo"].push(JSON.stringify(state));
  Object.assign(state, JSON.parse(history[step].pop()));
  typingIn = null;
  keep(true);
  announce(true);
}

export function freeId(wanted, items) {
  const taken = new Set(items.map((item) => item?.id));
  const stem = wanted.replace(/\d+$/, "");
  let id = wanted;
  for (let n = 1; taken.has(id); n++) id = stem + n;
  return id;
}

export const valueAt = (node, path) => path.split(".").reduce((parent, key) => (typeof parent === "object" ? parent?.[key] : undefined), node);

// An empty value removes its key, and then a group or a list that has nothing left.
export function setValue(node, path, value) {
  const [key, ...rest] = path.split(".");
  if (rest.length > 0) {
    if (typeof node[key] !== "object" || node[key] === null) node[key] = /^\d+$/.test(rest[0]) ? [] : {};
    setValue(node[key], rest.join("."), value);
    if (Object.keys(node[key]).length === 0) delete node[key];
  } else if (value === "") {
    delete node[key];
  } else {
    node[key] = value;
  }
  while (Array.isArray(node) && node.length > 0 && !node.at(-1)) node.pop();
}

// Another tab has changed the project.
addEventListener("storage", (event) => {
  if (event.key !== KEY || !event.newValue) return;
  Object.assign(state, JSON.parse(event.newValue));
  history = read(HISTORY_KEY) ?? history;
  announce(true);
});
