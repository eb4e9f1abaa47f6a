// What cells that are pasted from a spreadsheet do to a detail's load cases.
import { say } from "./api.js";
import { isNumber, stored } from "./numbers.js";
import { freeId, setValue } from "./store.js";
import { readTable } from "./upload.js";

const ID = /^(id|load|loadcase|kuormitus.*|tunnus)$/;
const DETAIL = /^(detail|detalji)$/;
const loose = (heading) => heading.replace(/\s*[[(].*/, "").toLowerCase().replace(/[\s_.,]/g, "");

export const cellsOf = (text) => text.replace(/\r?\n$/, "").split(/\r?\n/).map((line) => line.split("\t").map((cell) => cell.trim()));

// A cell's text as the project keeps it.
export function valueOf(field, text) {
  if (field.text) return text.trim();
  return field.choices.find(([, label]) => label.toLowerCase() === text.trim().toLowerCase())?.[0] ?? stored(text);
}

// Sets one cell. A new load case gets an id; a new characteristic row waits for its action.
export function setCell(loads, row, field, text, columns) {
  while (loads.length <= row) loads.push(columns[0].path === "id" ? { id: freeId(`ULS${loads.length + 1}`, loads) } : {});
  setValue(loads[row], field.path, valueOf(field, text));
}

const columnOf = (heading, columns) => columns.find((field) => [field.heading, field.title, field.label].some((name) => loose(name) === loose(heading)));

export const isHeader = (row, columns) => !row.some(isNumber) && row.some((cell) => ID.test(loose(cell)) || DETAIL.test(loose(cell)) || columnOf(cell, columns) || columnOf(cell.replace(/Ed/, ""), columns));

export const namesDetails = (header) => header.some((cell) => DETAIL.test(loose(cell)));

// Cells with a header as a load table, with the columns' own keys and with the numbers as the project keeps them.
export function asTable([header, ...rows], columns) {
  const fields = header.map((cell) => (ID.test(loose(cell)) ? columns[0] : DETAIL.test(loose(cell)) ? { text: true, heading: "detail" } : columnOf(cell, columns)));
  const headings = header.map((cell, i) => (fields[i] ? fields[i].heading + (/\s*[[(].*/.exec(cell)?.[0] ?? "") : cell));
  const lines = [headings, ...rows.map((row) => row.map((cell, i) => valueOf(fields[i] ?? { choices: [] }, cell)))];
  const named = fields.includes(columns[0]) || columns[0].path !== "id" ? lines : lines.map((line, i) => [i === 0 ? "load" : `row${i}`, ...line]);
  return new File([`${named.map((line) => line.join("\t")).join("\n")}\n`], say("ui.pasted"));
}

// The change that cells with no header make: they fill from the selection's corner, or a single one fills all of it.
export function filling(cells, columns, { top, bottom, left, right }) {
  const width = Math.max(...cells.map((row) => row.findLastIndex((cell) => cell !== "") + 1), 1);
  if (left + width > columns.length) throw new Error(say("ui.tooWide", width, columns.length - left));
  const isOne = cells.length === 1 && cells[0].length === 1;
  const block = isOne ? Array.from({ length: bottom - top + 1 }, () => Array(right - left + 1).fill(cells[0][0])) : cells;
  return (loads) => block.forEach((row, down) => row.slice(0, columns.length - left).forEach((text, along) => setCell(loads, top + down, columns[left + along], text, columns)));
}

// The change that cells under a header make, from a row down. The server reads them as any load table, units and all.
export async function mapping(cells, columns, detail, top) {
  const found = await readTable(asTable(cells, columns), { details: [detail] }, detail.id);
  if (found.errors.length > 0) throw new Error(found.errors.join("\n"));
  const hasIds = cells[0].some((cell) => ID.test(loose(cell)));
  const named = cells[0].map((cell) => columnOf(cell, columns)).filter(Boolean);
  // What is pasted into the grid counts as typed, so no later table replaces it.
  const change = (loads) => found.details[0].loads.forEach(({ id, from, ...values }, down) => {
    named.forEach((field) => setCell(loads, top + down, field, "", columns));
    loads[top + down] = hasIds ? { id, ...values } : { id: freeId(`ULS${top + down + 1}`, loads), ...loads[top + down], ...values };
  });
  return { change, notices: found.notices };
}
