// The dialog that shows a clause, the help, or all the guides. The server has escaped everything in it.
import { action, json, request, say } from "./api.js";
import { byId, showDialog } from "./dom.js";
import { markFindings, panel } from "./draft.js";
import { grid } from "./tables.js";

let fired = new Set();

export function setFired(names) {
  fired = new Set(names);
}

async function show(path, again) {
  const html = await (await request(path)).text();
  showDialog((content) => (content.innerHTML = html), again);
}

function makeEditable(all) {
  const tables = [...byId("dialog").querySelectorAll("[data-table]")];
  tables.at(-1)?.after(panel());
  for (const table of tables) {
    const listed = all.find(({ name }) => name === table.dataset.table);
    table.replaceWith(grid(listed, [...table.tBodies].flatMap((body) => [...body.rows]).map((row) => row.dataset.rules)));
  }
  markFindings();
}

async function showClause({ clause, rule }) {
  const editable = byId("rule-tables") ? await json("/ui/tables") : [];
  await show(`/ui/clause?ref=${encodeURIComponent(clause)}`, action(() => showClause({ clause, rule })));
  const printed = [...byId("dialog").querySelectorAll(".numbered [data-rules]")].map((row) => row.dataset.rules);
  makeEditable(editable);
  for (const node of byId("dialog").querySelectorAll("[data-rules]")) {
    const names = node.dataset.rules.split("\n");
    if (!rule || !names.some((name) => fired.has(name))) continue;
    node.classList.add("fired");
    node.querySelector(".mark").textContent = say(names.includes(rule) ? "ui.thisStep" : "ui.fired");
    // The step's own rule goes first, where it is seen without scrolling.
    if (names.includes(rule) && node.matches(".rule")) byId("dialog-content").querySelector("h3").before(node);
  }
  const used = [...byId("dialog").querySelectorAll("tr.fired")];
  // In view comes the step's own row, or else one of a table that the manual prints.
  (used.find((row) => row.dataset.rules === rule) ?? used.find((row) => printed.includes(row.dataset.rules)) ?? used[0])?.scrollIntoView({ block: "nearest" });
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("[data-clause]");
  if (link) action(() => showClause(link.dataset))();
});
byId("help").onclick = () => {
  showDialog((content) => content.replaceChildren(byId("help-page").content.cloneNode(true)));
  byId("guides").onclick = action(() => {
    showDialog((content) => (content.textContent = say("ui.working")));
    return show("/ui/guides");
  });
};
