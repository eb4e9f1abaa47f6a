// The dialog that shows a clause, the help, or all the guides. The server has escaped everything in it.
import { action, request, say } from "./api.js";
import { byId, showDialog } from "./dom.js";
import { makeEditable } from "./tables.js";

let fired = new Set();

export function setFired(names) {
  fired = new Set(names);
}

async function show(path) {
  const html = await (await request(path)).text();
  showDialog((content) => (content.innerHTML = html));
}

async function showClause({ clause, rule }) {
  await show(`/ui/clause?ref=${encodeURIComponent(clause)}`);
  byId("dialog").querySelectorAll("[data-table]").forEach((table) => makeEditable(table, () => showClause({ clause, rule })));
  for (const node of byId("dialog").querySelectorAll("[data-rules]")) {
    const names = node.dataset.rules.split("\n");
    if (!rule || !names.some((name) => fired.has(name))) continue;
    node.classList.add("fired");
    node.querySelector(".mark").textContent = say(names.includes(rule) ? "ui.thisStep" : "ui.fired");
    // The step's own rule goes first, where it is seen without scrolling.
    if (names.includes(rule) && node.matches(".rule")) byId("dialog-content").querySelector("h3").before(node);
  }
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
