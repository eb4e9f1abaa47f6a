// The project, as the same tree that a case file holds. Every change is kept in the browser at once.
import { say, setup } from "./api.js";
import { notify } from "./dom.js";

const KEY = "pykala.project";
const history = [];

function restored() {
  try {
    return JSON.parse(localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

export const state = restored() ?? { project: structuredClone(setup.examples["jkl-slab.yaml"] ?? { details: [] }), selected: 0 };

export const current = () => state.project.details[state.selected];

export const canUndo = () => history.length > 0;

// Announces a change. One that is structural redraws the form; a typed value does not.
export function changed(structural) {
  try {
    localStorage.setItem(KEY, JSON.stringify(state));
  } catch {
    notify([say("ui.notKept")]);
  }
  document.dispatchEvent(new CustomEvent("project", { detail: structural }));
}

// Makes a change that can be undone.
export function edit(change) {
  history.push(JSON.stringify(state));
  change();
  state.selected = Math.max(0, Math.min(state.selected, state.project.details.length - 1));
  changed(true);
}

export function undo() {
  Object.assign(state, JSON.parse(history.pop()));
  changed(true);
}

export function freeId(wanted, items) {
  const stem = wanted.replace(/\d+$/, "");
  let id = wanted;
  for (let n = 1; items.some((item) => item.id === id); n++) id = stem + n;
  return id;
}

export const valueAt = (node, path) => path.split(".").reduce((parent, key) => (typeof parent === "object" ? parent?.[key] : undefined), node);

// An empty value removes its key, and then a group that has nothing left.
export function setValue(node, path, value) {
  const [key, ...rest] = path.split(".");
  if (rest.length > 0) {
    if (typeof node[key] !== "object") node[key] = {};
    setValue(node[key], rest.join("."), value);
    if (Object.keys(node[key]).length === 0) delete node[key];
  } else if (value === "") {
    delete node[key];
  } else {
    node[key] = value;
  }
}

// The guide that a detail's plate or code picks; of a loosely written name, its first word is enough.
export function guideOf(detail) {
  const kind = setup.kinds[detail.kind.trim().toLowerCase()];
  const start = (name) => String(name ?? "").trim().toLowerCase().slice(0, 2);
  return { kind, guide: kind.guides.find((guide) => start(guide.names[0]) === start(detail[kind.chosenBy])) ?? kind.guides[0] };
}

// Another tab has changed the project.
addEventListener("storage", (event) => {
  if (event.key !== KEY || !event.newValue) return;
  Object.assign(state, JSON.parse(event.newValue));
  document.dispatchEvent(new CustomEvent("project", { detail: true }));
});
