// An uploaded load table: what it would give each detail is shown before it is taken.
import { action, json, say } from "./api.js";
import { declared } from "./characteristic.js";
import { asDataUri, byId, element, notify, showDialog } from "./dom.js";
import { loadsOf, set } from "./fields.js";
import { control, labelled } from "./form.js";
import { current, edit, state } from "./store.js";

const FORCES = ["Fx", "Fy", "Fz", "Mx", "My", "Mz"];
const list = (lines, kind) => element("ul", { class: kind }, ...lines.map((line) => element("li", {}, line)));
const countOf = ({ loads, characteristic = [] }) => loads.length + characteristic.length;
const placeOf = (row) => JSON.stringify([row.action?.toLowerCase(), String(row.node ?? "")]);
const total = (details) => details.reduce((sum, each) => sum + countOf(each), 0);

export const readTable = async (file, project, detail) => json("/ui/loads", { case: project, detail, name: file.name, table: (await asDataUri(file)).replace(/^.*,/, "") });

function columnChoices(columns, headings, reread) {
  const named = headings.map((heading) => [heading, heading]);
  const units = (...names) => names.map((name) => [name, name]);
  const choices = {
    node: named, combination: named,
    ...Object.fromEntries(FORCES.map((key) => [key, [...named, ["none", say("ui.noColumn")]]])),
    force_unit: units("kN", "N", "MN"), moment_unit: units("kNm", "Nm", "Nmm", "MNm"),
    act_on: ["structure", "support"].map((body) => [body, say(`ui.map.${body}`)]),
  };
  const rows = Object.entries(choices).map(([key, offered]) => {
    const field = { path: `columns.${key}`, label: FORCES.includes(key) ? key : say(`ui.map.${key}`), choices: offered, name: "", unit: "" };
    return labelled(field, control(field, columns[key], (value) => (columns[key] = value)));
  });
  return [element("div", { class: "title-block" }, ...rows), element("button", { type: "button", id: "read-mapped", onclick: reread }, say("ui.mapped"))];
}

function ticks(names, ticked, reread) {
  const tickAll = (words, on) => element("button", { type: "button", onclick: () => [names.forEach((name) => ticked[on ? "add" : "delete"](name)), reread()] }, say(words));
  const tick = (name, i) => element("label", {}, element("input", { type: "checkbox", id: `combination-${i}`, checked: ticked.has(name), onchange: ({ target }) => [ticked[target.checked ? "add" : "delete"](name), reread()] }), ` ${name}`);
  return names.length === 0 ? [] : [element("h3", {}, say("ui.combinations"), " ", tickAll("ui.all", true), " ", tickAll("ui.none", false)), element("div", { class: "ticks" }, ...names.map(tick))];
}

function take(found, columns, replace) {
  byId("dialog").close();
  edit(() => {
    if (columns) state.project.columns = columns;
    for (const { id, loads, characteristic } of found.details.filter((each) => replace || countOf(each) > 0)) {
      const detail = state.project.details.find((each) => each.id?.trim() === id);
      const ids = new Set(loads.map((load) => load.id));
      const places = new Set(characteristic.map(placeOf));
      const put = (key, rows) => set(detail, key, rows.length > 0 ? rows : "");
      put("loads", [...loadsOf(detail).filter((load) => !(replace && load.from) && Object.keys(load).length > 1 && !ids.has(load.id)), ...loads]);
      put("characteristic", [...(detail.characteristic ?? []).filter((row) => !(replace && row.from) && !places.has(placeOf(row))), ...characteristic]);
    }
  });
  notify([say("ui.added", total(found.details)), ...found.notices]);
}

function offer(found, columns) {
  const given = found.details.filter((each) => countOf(each) > 0);
  const had = (id) => state.project.details.filter((each) => each.id?.trim() === id).map((each) => countOf({ ...each, loads: loadsOf(each) }))[0];
  const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const replace = element("input", { type: "checkbox", id: "replace-loads" });
  const count = total(given);
  return count === 0 ? [] : [
    element("p", {}, element("button", { type: "button", id: "take-loads", onclick: () => take(found, columns, replace.checked) }, say("ui.addLoads", count)), " ", element("label", {}, replace, ` ${say("ui.replace")}`)),
    element("table", { class: "list" }, row("th", [say("ui.id"), say("ui.before"), say("ui.nowTaken")]), ...given.map((each) => row("td", [each.id, had(each.id), countOf(each)]))),
  ];
}

// A case file's own patterns decide what is ticked at first.
function isNamed(name) {
  const patterns = [state.project.combinations ?? "*"].flat();
  return patterns.some((pattern) => new RegExp(`^${pattern.trim().replace(/[^\w*?]/g, "\\$&").replaceAll("*", ".*").replaceAll("?", ".")}( \\(C\\))?$`, "i").test(name));
}

export async function previewTable(file) {
  const columns = { ...state.project.columns };
  let names = [];
  let ticked = new Set();
  let revision = 0;
  const read = async (isFirst) => {
    const asked = ++revision;
    byId("take-loads")?.setAttribute("disabled", "");
    const mapped = Object.keys(columns).length > 0 ? { ...columns } : null;
    const project = { ...declared(), details: state.project.details, ...(mapped && { columns: mapped }) };
    let found = isFirst ? await readTable(file, project, current()?.id) : null;
    if (isFirst) ticked = new Set((names = found.combinations).filter(isNamed));
    if (!found || ticked.size < names.length) found = await readTable(file, { ...project, ...(ticked.size > 0 && ticked.size < names.length && { combinations: [...ticked] }) }, current()?.id);
    if (asked !== revision) return;
    if (names.length > 0 && ticked.size === 0) found = { ...found, details: [], notices: [], errors: [say("ui.tickSome")] };
    const focused = document.activeElement.id;
    showDialog((content) => content.replaceChildren(
      element("h2", {}, say("ui.preview", file.name)), list(found.errors, "message"), ...offer(found, mapped), ...ticks(names, ticked, action(() => read(false))), list(found.notices, "aside"),
      element("details", { open: found.errors.length > 0 && names.length === 0 }, element("summary", {}, say("ui.mapping")), ...columnChoices(columns, found.headings, action(() => read(true))))));
    if (focused.startsWith("combination")) byId(focused)?.focus();
  };
  await read(true);
}

byId("upload").onclick = () => byId("load-file").click();
// The file is copied, since it is read again after the input has let go of it.
byId("load-file").onchange = action(async ({ target }) => {
  const file = new File([await target.files[0].arrayBuffer()], target.files[0].name);
  target.value = "";
  await previewTable(file);
});
