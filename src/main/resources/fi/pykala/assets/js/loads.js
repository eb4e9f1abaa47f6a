// A detail's load cases: the grid, and rows that are pasted or uploaded.
import { action, json, say } from "./api.js";
import { byId, element, notify } from "./dom.js";
import { control } from "./form.js";
import { changed, current, edit, freeId, guideOf, setValue, state } from "./store.js";

const EDITABLE_ROWS = 300;

const holder = (detail) => (detail.codes?.[detail.code]?.loads ? detail.codes[detail.code] : detail);

function columnsOf(detail) {
  const used = (field) => (holder(detail).loads || []).some((load) => field.path in load);
  return [{ path: "id", label: say("ui.id"), unit: "", fallback: "", choices: [], text: true }, ...guideOf(detail).guide.loads.filter((field) => field.serves || used(field))];
}

export function drawLoads(detail) {
  const columns = columnsOf(detail);
  const loads = holder(detail).loads || [];
  const head = columns.map((field) => element("th", { title: field.label }, field.path === "id" ? field.label : field.path, element("div", { class: "unit" }, field.unit)));
  const rows = loads.slice(0, EDITABLE_ROWS).map((load, i) => {
    const cells = columns.map((field) => {
      const input = control(field, load[field.path], `loads.${i}.${field.path}`, (value) => {
        setValue(load, field.path, value);
        changed(false);
      });
      input.setAttribute("aria-label", `${field.label}, ${i + 1}`);
      return element("td", {}, input);
    });
    const remove = element("button", { type: "button", "aria-label": say("ui.removeLoad", i + 1), onclick: () => removeLoad(loads, i) }, "×");
    return element("tr", {}, ...cells, element("td", {}, remove));
  });
  const more = loads.length > EDITABLE_ROWS ? say("ui.moreLoads", loads.length - EDITABLE_ROWS) : "";
  byId("loads").replaceChildren(element("table", {}, element("tr", {}, ...head), ...rows), more);
  byId("load-cases").hidden = columns.length === 1;
}

function removeLoad(loads, index) {
  edit(() => loads.splice(index, 1));
  byId("add-load").focus();
}

async function addTable(file) {
  const table = await new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.replace(/^.*,/, ""));
    reader.readAsDataURL(file);
  });
  // Rows with no detail column go to this detail, so the others need not be finished.
  const isOwn = file.name === say("ui.pasted") && !/^\W*(.*[\t;,])?"?(detail|detalji)\b/i.test(await file.text());
  const details = isOwn ? [current()] : state.project.details;
  const found = await json("/ui/loads", { case: { details }, detail: current().id, name: file.name, table });
  edit(() => details.forEach((detail, i) => {
    const added = found.loads[i];
    const ids = new Set(added.map((load) => load.id));
    const kept = (holder(detail).loads || []).filter((load) => Object.keys(load).length > 1 && !ids.has(load.id));
    if (added.length > 0) holder(detail).loads = [...kept, ...added];
  }));
  notify([say("ui.added", found.loads.flat().length), ...found.notices]);
}

// Rows with no header are taken in the grid's order; if they start with a number they get ids.
function withHeader(text) {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== "");
  const separator = text.includes("\t") ? "\t" : text.includes(";") ? ";" : ",";
  const keys = columnsOf(current()).map((field) => field.path);
  const first = lines[0].split(separator).map((cell) => cell.trim());
  const isNumber = (cell) => /^[-+−]?\d[\d .,]*$/.test(cell);
  const isHeader = !first.some(isNumber);
  const named = isHeader ? first.some((cell) => /^"?(id|load|kuormitus)/i.test(cell)) : !isNumber(first[0]) || first.length === keys.length;
  const taken = (holder(current()).loads || []).filter((load) => Object.keys(load).length > 1);
  const rows = isHeader ? lines : [keys.slice(named ? 0 : 1).join(separator), ...lines];
  const id = () => taken[taken.push({ id: freeId("LC1", taken) }) - 1].id;
  return rows.map((line, i) => (named ? line : `${i === 0 ? "load" : id()}${separator}${line}`)).join("\n") + "\n";
}

const addPasted = async (text) => text.trim() === "" || addTable(new File([withHeader(text)], say("ui.pasted")));

byId("add-load").onclick = () => {
  const loads = (holder(current()).loads ||= []);
  edit(() => loads.push({ id: freeId("ULS1", loads) }));
  byId(`field-loads.${loads.length - 1}.id`)?.focus();
};
byId("upload").onclick = () => byId("load-file").click();
byId("load-file").onchange = action(({ target }) => addTable(target.files[0]).finally(() => (target.value = "")));
byId("add-pasted").onclick = action(async () => {
  await addPasted(byId("paste").value);
  byId("paste").value = "";
});
byId("load-cases").addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (!text.trim().includes("\t")) return;
  event.preventDefault();
  action(() => addPasted(text))();
});
