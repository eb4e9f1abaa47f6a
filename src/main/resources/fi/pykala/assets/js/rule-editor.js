// @ts-check
// The dialog in which any table of the rules is edited, when the server was started with --edit.
import { action, json, say } from "./api.js";
import { element, showDialog } from "./dom.js";
import { isEdited, markFindings, panel } from "./draft.js";
import { sizeForm } from "./size-form.js";
import { grid } from "./tables.js";

let chosen = "";

async function open() {
  /** @type {import("./draft.js").Listed[]} */
  const all = await json("/ui/tables");

  function draw() {
    const listed = all.find((table) => table.name === chosen) ?? all[0];
    const groups = [...new Set(all.map((table) => table.owner))].map((label) =>
      element(
        "optgroup",
        { label },
        ...all
          .filter((table) => table.owner === label)
          .map((table) =>
            element("option", { value: table.name }, `${label}: ${table.title}${isEdited(table) ? " •" : ""}`),
          ),
      ),
    );
    const choice = element("select", { id: "table-choice", "aria-label": say("ui.rule-tables") }, ...groups);
    choice.value = listed.name;
    choice.onchange = () => {
      chosen = choice.value;
      draw();
      document.getElementById("table-choice")?.focus();
    };
    const parts = [
      element("h2", {}, say("ui.rule-tables")),
      choice,
      element("p", {}, listed.about),
      listed.sizes ? sizeForm(listed) : grid(listed),
      panel(),
    ];
    showDialog((/** @type {HTMLElement} */ content) => content.replaceChildren(...parts), action(open));
    markFindings();
  }

  draw();
}

document.getElementById("rule-tables")?.addEventListener("click", action(open));
