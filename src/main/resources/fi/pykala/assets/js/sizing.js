// Sizing the selected detail, and taking one of the answers.
import { action, json, say } from "./api.js";
import { alone } from "./characteristic.js";
import { byId, element, showDialog } from "./dom.js";
import { threeDecimals } from "./numbers.js";
import { current, edit, state } from "./store.js";

const KEPT = ["support", "characteristic", "actions", "consequence_class"];

function take(option) {
  const old = current();
  const loads = old.codes?.[old.code]?.loads ?? old.loads;
  const taken = { ...option.detail, ...(loads && { loads }) };
  KEPT.forEach((key) => (key in old ? (taken[key] = old[key]) : delete taken[key]));
  byId("dialog").close();
  edit(() => (state.project.details[state.selected] = taken));
}

function listing(search) {
  const rows = search.best.map((option) => element("tr", {},
    element("td", {}, option.label),
    element("td", {}, threeDecimals(option.utilisation)),
    element("td", {}, option.reason),
    element("td", {}, element("button", { type: "button", class: "take", onclick: () => take(option) }, say("ui.take")))));
  return [element("table", { class: "list free" }, ...rows), element("p", {}, search.summary ?? "")];
}

const search = (route) => action(async () => {
  showDialog((content) => (content.textContent = say("ui.working")));
  try {
    const { details, notices } = await json(route, { details: [alone(current())] });
    showDialog((content) => content.replaceChildren(element("h2", {}, say("ui.whatWorks")), ...details[0].searches.flatMap(listing), ...notices.map((line) => element("p", {}, `⚠ ${line}`))));
  } catch (failure) {
    byId("dialog").close();
    throw failure;
  }
});
byId("size").onclick = search("/api/size");
byId("section").onclick = search("/api/size?section=true");
