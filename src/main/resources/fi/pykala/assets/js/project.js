// The project's own dialog: its title block, and a table of all its details to sort, filter and edit together.
import { action, say } from "./api.js";
import { asDataUri, byId, element, showDialog } from "./dom.js";
import { applies, choose, fieldsOf, get, guideOf, loadsOf, shortLabel } from "./fields.js";
import { control } from "./form.js";
import { MARKS } from "./marks.js";
import { shown, threeDecimals } from "./numbers.js";
import { verdicts } from "./result.js";
import { revisionTable } from "./revisions.js";
import { edit, select, setValue, state } from "./store.js";
import { swapProduct } from "./swap.js";
import { TabulatorFull as Tabulator } from "./tabulator.js";

const COLUMNS = ["type", "element", "concrete", "thickness"];
let table = null;

function drawLogo() {
  const remove = element("button", { type: "button", onclick: () => [edit(() => delete state.project.logo), drawLogo()] }, say("ui.remove"));
  byId("logo").replaceChildren(...(/^data:image\//.test(state.project.logo) ? [element("img", { src: state.project.logo.replace(/\s/g, ""), alt: "" }), remove] : []));
}

function titleBlock() {
  const block = byId("title-block").content.cloneNode(true);
  block.querySelectorAll("[data-header]").forEach((input) => {
    const key = input.dataset.header;
    input.value = state.project[key] ?? "";
    input.oninput = () => edit(() => setValue(state.project, key, input.value.trim()), { redraw: false, typing: key });
  });
  block.getElementById("logo-file").onchange = action(async ({ target }) => {
    const logo = await asDataUri(target.files[0]);
    edit(() => (state.project.logo = logo));
    drawLogo();
  });
  return block;
}

// Every single input that any detail has, by its path. Products are chosen from all of their names.
function inputs() {
  const found = new Map();
  for (const detail of state.project.details) {
    const { kind } = guideOf(detail);
    const fields = fieldsOf(detail);
    for (const field of fields.filter((each) => !each.group && each.index === undefined && applies(detail, each))) {
      const group = fields.find((each) => each.path === field.path.replace(/\.[^.]*$/, "") && each.group);
      const own = field.path === kind.chosenBy ? kind.guides.flatMap((guide) => guide.names).map((name) => [name, name]) : field.choices;
      const choices = [...new Map([...(found.get(field.path)?.choices ?? []), ...own])];
      found.set(field.path, { ...field, choices, title: `${group ? `${shortLabel(group)}: ` : ""}${shortLabel(field)} ${field.unit && `[${field.unit}]`}`.trim() });
    }
  }
  MARKS.filter((path) => path !== "tags").forEach((path) => found.set(path, { path, choices: [], text: true, title: say(`ui.${path}`) }));
  return found;
}

async function rows(extra) {
  const outcomes = await verdicts();
  return state.project.details.map((detail, index) => ({
    index, id: detail.id ?? "", kind: guideOf(detail).kind.title, product: detail[guideOf(detail).kind.chosenBy] ?? detail.product ?? "", loads: loadsOf(detail).length + (detail.characteristic?.length ?? 0),
    ...Object.fromEntries(extra.map((path, i) => [`extra${i}`, MARKS.includes(path) ? (detail[path] ?? "") : shown(get(detail, path))])),
    verdict: outcomes[index].text.replace(/ [\d.,]+$/, ""), status: outcomes[index].verdict, utilisation: outcomes[index].utilisation,
  }));
}

function bulkBar(fields, extra) {
  const which = element("select", { id: "bulk-field", "aria-label": say("ui.bulk") }, ...[...fields].map(([path, field]) => element("option", { value: path }, field.title)));
  const holder = element("span");
  const outcome = element("span", { id: "bulk-outcome", role: "status" });
  let value = "";
  which.onchange = () => {
    value = "";
    holder.replaceChildren(...(which.value ? [control({ ...fields.get(which.value), path: "bulk", required: false }, "", (typed) => (value = typed))] : []));
  };
  which.onchange();
  // Rows that the filter hides are left alone, even if they are ticked.
  const apply = action(async () => {
    const ticked = table.getRows("active").filter((row) => row.isSelected()).map((row) => state.project.details[row.getData().index]);
    const fitting = ticked.filter((detail) => MARKS.includes(which.value) || fieldsOf(detail).some((field) => field.path === which.value && !field.group && applies(detail, field)));
    if (fitting.length > 0 && value.includes(" ") && which.value === guideOf(fitting[0]).kind.chosenBy) await swapProduct(fitting, value);
    else if (fitting.length > 0) edit(() => fitting.forEach((detail) => choose(detail, which.value, value)));
    await table.updateData(await rows(extra));
    outcome.textContent = say("ui.applied", fitting.length, ticked.length - fitting.length);
  });
  return element("p", { class: "actions" }, say("ui.bulk"), which, say("ui.value"), holder, element("button", { type: "button", id: "bulk-apply", onclick: apply }, say("ui.apply")), outcome);
}

byId("project").onclick = action(async () => {
  const fields = inputs();
  const extra = COLUMNS.filter((path) => (MARKS.includes(path) ? state.project.details.some((detail) => path in detail) : fields.has(path)));
  const data = await rows(extra);
  const holder = element("div", { id: "all-details" });
  showDialog((content) => content.replaceChildren(titleBlock(), revisionTable(), element("h2", {}, say("ui.allDetails")), bulkBar(fields, extra), holder));
  drawLogo();
  const column = (field, title, more) => ({ field, titleFormatter: () => element("span", {}, title), headerFilter: "input", headerFilterPlaceholder: say("ui.filter"), sorter: "alphanum", ...more });
  const open = (cell) => element("button", { type: "button", class: "clause", onclick: () => [byId("dialog").close(), select(cell.getData().index)] }, cell.getValue() || "?");
  table?.destroy();
  table = new Tabulator(holder, {
    data, index: "index", height: "45vh", layout: "fitColumns", selectableRows: true,
    columns: [
      { formatter: "rowSelection", titleFormatter: "rowSelection", titleFormatterParams: { rowRange: "active" }, headerSort: false, width: 36 },
      column("id", say("ui.id"), { formatter: open }), column("kind", say("ui.kind"), { widthGrow: 2 }), column("product", say("ui.product"), { widthGrow: 2 }),
      ...extra.map((path, i) => column(`extra${i}`, fields.get(path).title)),
      column("loads", say("ui.loadCount"), { sorter: "number", headerFilter: false }),
      column("verdict", say("ui.verdict"), { formatter: (cell) => element("span", { class: `verdict ${cell.getData().status}` }, cell.getValue()) }),
      column("utilisation", say("ui.result"), { sorter: "number", headerFilter: false, formatter: (cell) => threeDecimals(cell.getValue()) }),
    ],
  });
});
