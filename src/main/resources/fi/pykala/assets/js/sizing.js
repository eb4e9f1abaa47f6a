// Sizing the selected detail, and taking one of the answers.
import { action, json, say } from "./api.js";
import { byId, element, showDialog } from "./dom.js";
import { threeDecimals } from "./numbers.js";
import { current, edit, state } from "./store.js";

function take(option) {
  const old = current();
  const loads = old.codes?.[old.code]?.loads ?? old.loads;
  byId("dialog").close();
  edit(() => (state.project.details[state.selected] = { ...option.detail, ...(old.support && { support: old.support }), ...(loads && { loads }) }));
}

function listing(search) {
  const rows = search.best.map((option) => element("tr", {},
    element("td", {}, option.label),
    element("td", {}, threeDecimals(option.utilisation)),
    element("td", {}, option.reason),
    element("td", {}, element("button", { type: "button", class: "take", onclick: () => take(option) }, say("ui.take")))));
  return [element("table", { class: "list free" }, ...rows), element("p", {}, search.summary ?? "")];
}

byId("size").onclick = action(async () => {
  showDialog((content) => (content.textContent = say("ui.working")));
  try {
    const { details } = await json("/api/size", { details: [current()] });
    showDialog((content) => content.replaceChildren(element("h2", {}, say("ui.whatWorks")), ...details[0].searches.flatMap(listing)));
  } catch (failure) {
    byId("dialog").close();
    throw failure;
  }
});
