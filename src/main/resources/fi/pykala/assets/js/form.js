// The form of one detail, made from its kind's description.
import { say } from "./api.js";
import { byId, element } from "./dom.js";
import { changed, edit, guideOf, setValue, valueAt } from "./store.js";

const AXES = ["X", "Y", "Z", "-X", "-Y", "-Z"].map((axis) => [axis, axis]);
const plain = (path, label, choices = []) => ({ path, label, choices, unit: "", fallback: "", text: true });

// An input or a list for one value. The key is the one that the server's errors use.
export function control(field, value, key, store) {
  const shown = Array.isArray(value) ? value.join(", ") : typeof value === "string" ? value : "";
  const attributes = { id: `field-${key}`, "data-key": key, "aria-required": field.required && "true" };
  const update = (event) => store(event.target.value.trim());
  if (field.choices.length === 0) {
    return element("input", { ...attributes, oninput: update, value: shown, placeholder: field.fallback, inputmode: !field.text && "decimal" });
  }
  const fallback = field.choices.find(([name]) => name === field.fallback)?.[1];
  const own = shown === "" || field.choices.some(([name]) => name === shown) ? [] : [[shown, shown]];
  const options = [["", fallback ? `(${fallback})` : ""], ...own, ...field.choices];
  return element("select", { ...attributes, onchange: update }, ...options.map(([name, label]) => element("option", { value: name, selected: name === shown }, label)));
}

function row(field, detail, redraws = false, convert = (value) => value) {
  // What "codes" sets for the chosen code is the value that counts, so that is the one to edit.
  const own = detail.codes?.[detail.code];
  const owner = own && field.path.split(".")[0] in own ? own : detail;
  const input = control(field, valueAt(owner, field.path), field.path, (value) => {
    setValue(owner, field.path, convert(value));
    changed(redraws);
  });
  const label = element("label", { for: input.id }, field.label + (field.required ? " *" : ""));
  return element("div", { class: "field" }, label, input, element("span", { class: "unit" }, field.unit));
}

function section(path, label, isOpen, ...rows) {
  return element("details", { open: isOpen, "data-key": path }, element("summary", {}, label), ...rows);
}

function supportSection(detail) {
  const nodes = (text) => (text === "" ? "" : text.split(/[\s,;]+/).filter(Boolean));
  return section("support", say("ui.support"), "support" in detail,
    row(plain("support.nodes", say("ui.nodes")), detail, false, nodes),
    row(plain("support.normal", say("ui.normal"), AXES), detail),
    row(plain("support.along_L", say("ui.alongL"), AXES), detail));
}

export function drawForm(detail) {
  const { kind, guide } = guideOf(detail);
  const seen = { ...detail, ...detail.codes?.[detail.code] };
  const fields = guide.fields.filter((field) => field.serves || valueAt(seen, field.path) !== undefined);
  const rows = fields.filter((field) => !field.path.includes(".")).map((field) => {
    if (field.path === kind.chosenBy) {
      return row({ ...field, choices: kind.guides.flatMap((each) => each.names).map((name) => [name, name]) }, detail, true);
    }
    if (!field.group) return row(field, detail);
    const word = field.choices.length > 0 ? [row({ ...field, label: say("ui.instead") }, detail, true)] : [];
    const children = fields.filter((child) => child.path.startsWith(`${field.path}.`)).map((child) => row(child, detail));
    return section(field.path, field.label, field.required || field.path in seen, ...children, ...word);
  });
  const names = [row({ ...plain("id", say("ui.id")), required: true }, detail), row(plain("note", say("ui.note")), detail)];
  byId("fields").replaceChildren(element("h2", { class: "skip" }, kind.title), ...names, ...rows, ...(kind.support ? [supportSection(detail)] : []));
  byId("size").hidden = !kind.sizes;
}

// Puts each error beside its field, or beside the nearest group that there is.
export function showErrors(errors, detail) {
  byId("form").querySelectorAll(".error").forEach((old) => old.remove());
  byId("form").querySelectorAll("[aria-invalid]").forEach((input) => ["aria-invalid", "aria-describedby"].forEach((name) => input.removeAttribute(name)));
  errors.forEach((error, i) => {
    const key = error.key.replace(/^details\.0\.?(codes\.\w+\.)?/, "");
    const find = (path) => [...byId("form").querySelectorAll("[data-key]")].findLast((node) => node.dataset.key === path);
    const target = find(key);
    const message = element("div", { class: "error", id: `error-${i}` }, error.key ? error.cause : error.message);
    if (!target && valueAt(detail, key) !== undefined && !/^(loads(\.\d+)?|kind)?$/.test(key)) {
      message.append(" ", element("button", { type: "button", onclick: () => edit(() => setValue(detail, key, "")) }, say("ui.removeKey")));
    }
    if (target?.matches("input, select")) {
      target.setAttribute("aria-invalid", "true");
      target.setAttribute("aria-describedby", message.id);
    }
    target?.closest("details")?.setAttribute("open", "");
    if (key.startsWith("loads")) byId("loads").append(message);
    else if (target) target.closest(".field, details").append(message);
    else byId("fields").prepend(message);
  });
}
