// The grid of a detail's load cases. Its last row is blank, for the next one.
import { action, say } from "./api.js";
import { actionsOf, hasForces, rowsOf } from "./characteristic.js";
import { byId, element, notify, subscripted } from "./dom.js";
import { editorOf } from "./editors.js";
import { expanded, guideOf, loadsOf, set, shortLabel } from "./fields.js";
import { shown } from "./numbers.js";
import { asTable, cellsOf, filling, isHeader, mapping, namesDetails, setCell } from "./paste.js";
import { current, edit, state, valueAt } from "./store.js";
import { TabulatorFull as Tabulator } from "./tabulator.js";
import { previewTable } from "./upload.js";

const outcomeCells = new Map();
let outcomes = [];
let columns = [];
let grid = null;
let drawn = Promise.resolve();
let opening = "";
let sortedFor = "";

// The grid shows either the design load cases or the characteristic rows.
const isCharacteristic = () => byId("load-sort").value === "characteristic";
const shownOf = (detail) => (isCharacteristic() ? rowsOf(detail) : loadsOf(detail));
const plain = (path, heading, label, choices = []) => ({ path, heading, title: label, label, unit: "", choices, text: true });

function columnsOf(detail) {
  const loads = shownOf(detail);
  const longest = (list) => Math.max(1, ...loads.map((load) => load[list.path]?.length ?? 0)) + 1;
  const fields = expanded(guideOf(detail).guide.loads, longest).filter((field) => !field.group && (field.serves || loads.some((load) => field.path in load)));
  const named = (field) => {
    const number = field.index === undefined ? "" : field.index + 1;
    return { ...field, heading: field.path.replace(/.*\./, "") + number, title: field.name ? field.name + (number && `${field.name.includes("_") ? "." : "_"}${number}`) : shortLabel(field) };
  };
  if (!isCharacteristic()) return [plain("id", "load", say("ui.id")), ...fields.map(named)];
  const node = loads.some((load) => load.node) ? [plain("node", "node", say("ui.map.node"))] : [];
  const adding = fields.filter((field) => guideOf(detail).kind.adds.includes(field.path.split(".")[0]));
  return [plain("action", "action", say("ui.action"), actionsOf(detail).map((name) => [name, name])), ...node, ...adding.map(named)];
}

function textOf(load, field) {
  const value = valueAt(load, field.path);
  return field.text ? (value ?? "") : (field.choices.find(([name]) => name === value)?.[1] ?? shown(value));
}

const rowOf = (load, row) => ({ row, ...Object.fromEntries(columns.map((field, i) => [`c${i}`, textOf(load, field)])) });

function paint(cell, row) {
  const outcome = isCharacteristic() ? undefined : outcomes[row];
  cell.className = `verdict ${outcome?.verdict ?? ""}`;
  cell.textContent = cell.title = outcome?.text ?? "";
  return cell;
}

export function showOutcomes(results, errors) {
  outcomes = results.slice(0, current() ? loadsOf(current()).length : 0);
  errors.forEach(({ key, text }) => /^loads\.\d/.test(key) && (outcomes[Number(key.split(".")[1])] = { verdict: "fail", text: `✗ ${text}` }));
  outcomeCells.forEach(paint);
}

// The selected rows and columns. The column of utilisations is past the last.
function selection() {
  const range = grid.getRanges().at(-1);
  const rows = range.getRows().map((row) => row.getData().row);
  const indexes = range.getColumns().map((column) => Number(column.getField().slice(1)));
  return { top: rows[0] ?? 0, bottom: rows.at(-1) ?? 0, left: indexes[0] ?? 0, right: indexes.at(-1) ?? 0 };
}

const cellAt = (row, column) => grid.getRow(row)?.getCell?.(`c${column}`);

const focus = () => byId("loads").querySelector(".tabulator-tableholder").focus({ preventScroll: true });

function move(direction) {
  focus();
  grid.modules.selectRange.navigate(false, false, direction);
}

function change(work, options) {
  const loads = shownOf(current());
  edit(() => {
    work(loads);
    const kept = loads.filter((load) => (isCharacteristic() ? hasForces(load) : Object.keys(load).length > 0));
    set(current(), byId("load-sort").value, kept.length > 0 ? kept : "");
  }, options);
}

function edited(cell) {
  const { row } = cell.getData();
  const before = shownOf(current()).length;
  change((loads) => setCell(loads, row, columns[Number(cell.getField().slice(1))], cell.getValue(), columns), { redraw: false });
  const loads = shownOf(current());
  const isMoved = isCharacteristic() && (cell.getField() === "c0" || loads.length !== before);
  if (isMoved || loads.length < Math.max(before, row + 1) || columnsOf(current()).length !== columns.length) return drawLoads(current());
  cell.getRow().update(rowOf(loads[row], row));
  if (loads.length > before) grid.addRow(rowOf({}, loads.length));
}

function build(data) {
  const typed = () => [opening, (opening = "")][0];
  const column = (field, i) => ({
    field: `c${i}`,
    titleFormatter: () => element("span", { title: field.label }, ...subscripted(field.title), element("span", { class: "unit" }, ` ${field.unit}`)),
    editor: editorOf(field, typed, move),
    hozAlign: field.text || field.choices.length > 0 ? "left" : "right",
    minWidth: field.text || field.choices.length > 0 ? 170 : 96,
  });
  const outcome = (cell) => paint(outcomeCells.set(cell.getData().row, element("span")).get(cell.getData().row), cell.getData().row);
  grid?.destroy();
  grid = new Tabulator(byId("loads"), {
    data, index: "row", height: "100%", layout: "fitColumns", rowHeight: 24, selectableRange: 1, editTriggerEvent: "dblclick",
    columnDefaults: { headerSort: false, resizable: false, headerHozAlign: "center" },
    columns: [...columns.map(column), { field: `c${columns.length}`, title: isCharacteristic() ? "" : say("ui.result"), formatter: outcome, minWidth: 220, widthGrow: 2 }],
  });
  grid.on("cellEdited", edited);
  grid.on("rangeChanged", () => (byId("load-hint").textContent = [columns[selection().left]?.label, say("ui.gridHint")].filter(Boolean).join(". ")));
  return new Promise((resolve) => grid.on("tableBuilt", resolve));
}

async function redraw(detail) {
  const before = JSON.stringify(columns);
  const was = grid && { ...selection(), focused: byId("loads").contains(document.activeElement), scroll: byId("loads").querySelector(".tabulator-tableholder").scrollTop };
  columns = columnsOf(detail);
  const data = [...shownOf(detail), {}].map(rowOf);
  outcomeCells.clear();
  await (JSON.stringify(columns) === before ? grid.replaceData(data) : build(data));
  const cell = was && cellAt(Math.min(was.top, data.length - 1), Math.min(was.left, columns.length - 1));
  if (!cell) return;
  byId("loads").querySelector(".tabulator-tableholder").scrollTop = was.scroll;
  grid.getRanges().at(-1).setBounds(cell, cell);
  if (was.focused) focus();
}

// Another detail opens at the sort of loads that it has.
function chooseSort(detail) {
  const combines = detail && guideOf(detail).kind.adds.length > 0;
  const key = `${state.selected} ${state.project.details.length} ${detail?.kind}`;
  byId("load-sort").hidden = !combines;
  if (!combines || key !== sortedFor) byId("load-sort").value = combines && detail.characteristic ? "characteristic" : "loads";
  sortedFor = key;
  if (!combines) return;
  const other = isCharacteristic() ? loadsOf(detail) : (detail.characteristic ?? []);
  byId("other-loads").textContent = other.length > 0 ? say(isCharacteristic() ? "ui.alsoDesign" : "ui.alsoCharacteristic", other.length) : "";
}

export function drawLoads(detail) {
  byId("other-loads").textContent = "";
  chooseSort(detail);
  byId("load-cases").hidden = !detail || columnsOf(detail).length === 1;
  if (!byId("load-cases").hidden) drawn = drawn.then(() => redraw(detail)).catch((failure) => notify([`✗ ${failure.message}`]));
}

const eachSelected = (loads, { top, bottom, left, right }, work) => loads.slice(top, bottom + 1).map((load, down) => columns.slice(left, right + 1).map((field) => work(load, field, top + down)));

function clear() {
  const selected = selection();
  change((loads) => eachSelected(loads, selected, (load, field, row) => setCell(loads, row, field, "", columns)));
}

function copy(event) {
  if (event.target.matches?.("input, select")) return false;
  const selected = selection();
  const rows = eachSelected(shownOf(current()), selected, textOf).map((row, down) => (selected.right < columns.length || isCharacteristic() ? row : [...row, shown(outcomes[selected.top + down]?.utilisation?.toFixed(3))]));
  event.clipboardData.setData("text/plain", rows.map((row) => `${row.join("\t")}\r\n`).join(""));
  event.preventDefault();
  return true;
}

async function paste(text) {
  const cells = cellsOf(text);
  const selected = selection();
  if (!isHeader(cells[0], columns) || cells.length === 1) return change(filling(cells, columns, selected));
  if (namesDetails(cells[0]) || isCharacteristic()) return previewTable(asTable(cells, columns));
  const detail = current();
  const mapped = await mapping(cells, columns, detail, selected.top);
  if (detail === current()) change(mapped.change);
  notify(mapped.notices);
}

// With no text selected, the browser may aim these events at any part of the page.
const inGrid = (name, work) => document.addEventListener(name, (event) => byId("loads").contains(document.activeElement) && work(event));
inGrid("copy", copy);
inGrid("cut", (event) => copy(event) && clear());
inGrid("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const editor = document.activeElement.closest("input, select");
  if (text === "" || (editor && !/[\t\n]/.test(text.trim()))) return;
  event.preventDefault();
  editor?.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" }));
  focus();
  action(() => paste(text))();
});
byId("loads").addEventListener("keydown", (event) => {
  if (event.target.matches("input, select") || event.ctrlKey || event.metaKey || event.altKey) return;
  const { top, left } = selection();
  if (event.key === "Delete" || event.key === "Backspace") clear();
  else if (event.key === "Escape") byId("remove-rows").focus();
  else if (event.key === "Enter") move("down");
  else if (event.key.length === 1 || event.key === "F2") {
    opening = event.key === "F2" || left >= columns.length ? "" : event.key;
    if (left < columns.length) cellAt(top, left).edit();
  } else return;
  event.preventDefault();
  event.stopPropagation();
}, true);
byId("load-sort").onchange = () => drawLoads(current());
byId("remove-rows").onclick = () => {
  const { top, bottom } = selection();
  change((loads) => loads.splice(top, bottom - top + 1));
};
