// The form of one detail, made from its kind's description.
import { action, say } from "./api.js";
import { byId, element, subscripted } from "./dom.js";
import { applies, begin, choose, fieldsOf, get, guideOf, set, shortLabel, startOf } from "./fields.js";
import { MARKS, varyRows } from "./marks.js";
import { shown, stored } from "./numbers.js";
import { edit, valueAt } from "./store.js";
import { swapProduct } from "./swap.js";

const AXES = ["X", "Y", "Z", "-X", "-Y", "-Z"].map((axis) => [axis, axis]);
const plain = (path, label, choices = []) => ({ path, label, choices, unit: "", fallback: "", name: "", symbol: "", text: true });
const same = (names) => names.map((name) => [name, name]);
const opened = new Set();
// A new detail, and the values that it was given as examples.
let fresh = null;

export const markAsExample = (detail) => (fresh = { detail, values: structuredClone(detail) });

// An input or a list for one value. The path is the key that the server's errors use.
export function control(field, value, store) {
  const text = Array.isArray(value) ? value.join(", ") : typeof value === "string" ? value : "";
  const attributes = { id: `field-${field.path}`, "data-key": field.path, "data-marks": field.symbol, "aria-required": field.required && "true" };
  if (field.choices.length === 0) {
    const oninput = ({ target }) => store(field.text ? target.value.trim() : stored(target.value));
    return element("input", { ...attributes, oninput, value: field.text ? text : shown(text), placeholder: shown(field.fallback), inputmode: !field.text && "decimal" });
  }
  const fallback = field.choices.find(([name]) => name === field.fallback)?.[1];
  const own = text === "" || field.choices.some(([name]) => name === text) ? [] : [[text, text]];
  const options = [...(field.required && text !== "" ? [] : [["", fallback ? `(${fallback})` : ""]]), ...own, ...field.choices];
  return element("select", { ...attributes, onchange: ({ target }) => store(target.value) }, ...options.map(([name, label]) => element("option", { value: name, selected: name === text }, label)));
}

export function labelled(field, input) {
  const label = element("label", { for: input.id }, field.label);
  return element("div", { class: "field" }, label, element("span", { class: "symbol" }, ...subscripted(field.name)), input, element("span", { class: "unit" }, field.unit));
}

function row(field, detail, convert = (value) => value) {
  const offered = guideOf(detail).kind.form.lists?.[field.path];
  const value = get(detail, field.path);
  const isChoice = field.choices.length > 0;
  const input = control(offered ? { ...field, choices: same(offered) } : field, value, (typed) => {
    input.classList.remove("example");
    if (isChoice) edit(() => choose(detail, field.path, typed));
    else edit(() => set(detail, field.path, convert(typed)), { redraw: false, typing: field.path });
  });
  input.classList.toggle("example", detail === fresh?.detail && !field.text && value !== undefined && value === valueAt(fresh.values, field.path));
  return labelled(field, input);
}

// A product is chosen by its family, and then by its size.
function productRows(field, detail, names) {
  const [family, ...rest] = String(detail[field.path] ?? "").trim().split(" ");
  const sizesOf = (wanted) => names.filter((name) => name.toLowerCase().startsWith(`${wanted.toLowerCase()} `)).map((name) => name.split(" ")[1]);
  const size = rest.join(" ");
  const take = (name) => action(() => swapProduct([detail], name))();
  const alike = (sizes) => sizes.find((each) => each === size) ?? sizes.findLast((each) => each.startsWith(size.split("x", 2).join("x"))) ?? sizes[0];
  const families = { ...plain("family", say("ui.family"), same([...new Set(names.map((name) => name.split(" ")[0]))])), required: true };
  const sizes = { ...field, label: say("ui.plateSize"), symbol: "L B", choices: sizesOf(family).map((each) => [each, each.replaceAll("x", " × ")]) };
  return [
    labelled(families, control(families, family, (chosen) => take(`${chosen} ${alike(sizesOf(chosen))}`))),
    labelled(sizes, control(sizes, size, (chosen) => take(`${family} ${chosen}`))),
  ];
}

function section(path, isOpen, heading, ...rows) {
  const ontoggle = ({ target }) => (target.open && !isOpen ? opened.add(path) : opened.delete(path));
  return element("details", { open: isOpen || opened.has(path), "data-key": path, ontoggle }, element("summary", {}, ...heading), ...rows);
}

function group(field, detail, fields) {
  const value = get(detail, field.path);
  const children = rowsUnder(`${field.path}.`, detail, fields);
  const button = (words, change, id) => element("button", { type: "button", id, onclick: () => edit(change) }, say(words));
  if (field.most) {
    const next = `${field.path}.${value?.length ?? 0}`;
    return section(field.path, true, [field.label], ...children, button("ui.addItem", () => begin(detail, next), `add-${field.path}`));
  }
  if (field.index !== undefined) {
    const list = field.path.replace(/\.\d+$/, "");
    const rest = get(detail, list).filter((_, index) => index !== field.index);
    return section(field.path, true, [`${field.index + 1}. `, button("ui.remove", () => set(detail, list, rest.length > 0 ? rest : ""))], ...children);
  }
  if (!field.required && startOf(detail, field.path)) {
    const onchange = ({ target }) => edit(() => (target.checked ? begin(detail, field.path) : set(detail, field.path, "")));
    const tick = element("label", {}, element("input", { type: "checkbox", id: `use-${field.path}`, checked: value !== undefined, onchange }), ` ${field.label}`);
    return element("fieldset", { "data-key": field.path }, tick, ...(value === undefined ? [] : children));
  }
  const word = field.choices.length > 0 ? [row({ ...field, label: say("ui.instead") }, detail)] : [];
  return section(field.path, field.required || value !== undefined, [field.label], ...children, ...word);
}

function rowsUnder(prefix, detail, fields) {
  const { kind } = guideOf(detail);
  const names = kind.guides.flatMap((each) => each.names);
  return fields.filter((field) => field.path.startsWith(prefix) && !field.path.includes(".", prefix.length)).flatMap((field) => {
    if (field.path !== kind.chosenBy) return [field.group ? group(field, detail, fields) : row(/\.\d+$/.test(field.path) ? { ...field, label: `${field.index + 1}.` } : field, detail)];
    return names[0].includes(" ") ? productRows(field, detail, names) : [row({ ...field, choices: same(names) }, detail)];
  });
}

function supportSection(detail) {
  const nodes = (text) => (text === "" ? "" : text.split(/[\s,;]+/).filter(Boolean));
  return section("support", "support" in detail, [say("ui.support")],
    row(plain("support.nodes", say("ui.nodes")), detail, nodes),
    row(plain("support.normal", say("ui.normal"), AXES), detail),
    row(plain("support.along_L", say("ui.alongL"), AXES), detail));
}

function jobSections(detail, fields) {
  const { kind, guide } = guideOf(detail);
  const words = (text) => (text === "" ? "" : text.split(/[,;]/).map((word) => word.trim()).filter(Boolean));
  const marks = MARKS.map((key) => row(plain(key, say(`ui.${key}`)), detail, key === "tags" ? words : undefined));
  const products = kind.guides.flatMap((each) => each.names).filter((name) => name.startsWith(String(detail[kind.chosenBy]).split(" ")[0] + " "));
  const own = fields.map((field) => ({ ...field, label: shortLabel(field), choices: field.path === kind.chosenBy && products.length > 0 ? same(products) : field.choices }));
  const forces = guide.loads.filter((field) => !field.path.includes(".")).map((field) => ({ ...field, path: `loads.${field.path}`, label: shortLabel(field) }));
  return [
    section("marks", MARKS.some((key) => key in detail), [say("ui.marks")], ...marks),
    section("vary", "vary" in detail, [say("ui.vary")], ...varyRows(detail, [...own, ...forces])),
  ];
}

export function drawForm(detail) {
  const { kind } = guideOf(detail);
  const fields = fieldsOf(detail).filter((field) => applies(detail, field) || get(detail, field.path) !== undefined);
  byId("fields").replaceChildren(
    element("h2", {}, kind.title),
    element("p", { class: "example", hidden: detail !== fresh?.detail }, say("ui.example")),
    row({ ...plain("id", say("ui.id")), required: true }, detail),
    ...rowsUnder("", detail, fields),
    ...(kind.support ? [supportSection(detail)] : []),
    ...jobSections(detail, fields),
    row(plain("note", say("ui.note")), detail));
  byId("size").hidden = !kind.sizes;
  byId("section").hidden = !kind.sections;
}

// An error with its key below the detail, and with the form's words in place of the keys that it quotes.
export function worded(error, detail) {
  const key = error.key.replace(/^details\.0\.?(codes\.\w+\.)?/, "");
  const fields = [...fieldsOf(detail), ...guideOf(detail).guide.loads];
  const own = fields.find((field) => field.path === key.replace(/^loads\.\d+\./, ""));
  const named = (path) => (own?.path.endsWith(path) ? own : fields.find((field) => field.path === path || field.path === `${key}.${path}`));
  const text = (error.key ? error.cause : error.message).replace(/"([\w.]+)"/g, (quoted, path) => (named(path) ? `"${shortLabel(named(path))}"` : quoted));
  return { key, text, label: own ? shortLabel(own) : "" };
}

// Puts each error beside its field, or beside the nearest group that there is.
export function showErrors(errors, detail) {
  byId("form").querySelectorAll(".error").forEach((old) => old.remove());
  byId("form").querySelectorAll("[aria-invalid]").forEach((input) => ["aria-invalid", "aria-describedby"].forEach((name) => input.removeAttribute(name)));
  errors.filter(({ key }) => !/^(loads|characteristic|actions)/.test(key)).forEach(({ key, text }, i) => {
    const target = [...byId("form").querySelectorAll("[data-key]")].findLast((node) => node.dataset.key === key);
    const message = element("div", { class: "error", id: `error-${i}` }, text);
    if (!target && valueAt(detail, key) !== undefined && !/^(kind)?$/.test(key)) {
      message.append(" ", element("button", { type: "button", onclick: () => edit(() => set(detail, key, "")) }, say("ui.removeKey")));
    }
    if (target?.matches("input, select")) {
      target.setAttribute("aria-invalid", "true");
      target.setAttribute("aria-describedby", message.id);
    }
    target?.closest("details")?.setAttribute("open", "");
    if (target) target.closest(".field, details, fieldset").append(message);
    else byId("fields").querySelector("h2").after(message);
  });
}
