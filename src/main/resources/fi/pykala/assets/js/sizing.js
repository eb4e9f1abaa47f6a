// Sizing the selected detail, and taking one of the answers.
import { action, json, say } from "./api.js";
import { alone } from "./characteristic.js";
import { byId, element, showDialog } from "./dom.js";
import { guideOf } from "./fields.js";
import { threeDecimals } from "./numbers.js";
import { current, edit, state } from "./store.js";

const KEPT = ["support", "characteristic", "actions", "consequence_class"];

// An answer in a detail's place, with the loads as the page has them.
export function takeAnswer(old, answer) {
  const loads = old.codes?.[old.code]?.loads ?? old.loads;
  const taken = { ...answer, ...(loads && { loads }) };
  KEPT.forEach((key) => (key in old ? (taken[key] = old[key]) : delete taken[key]));
  return taken;
}

// The other details of its type get the answer that stands in the same place for them.
function take(found, search, rank) {
  byId("dialog").close();
  edit(() => found.forEach(({ index, searches }) => (state.project.details[index] = takeAnswer(state.project.details[index], searches[search].best[rank].detail))));
}

function listing(search, place, found) {
  const rows = search.best.map((option, rank) => element("tr", {},
    element("td", {}, option.label),
    element("td", {}, threeDecimals(option.utilisation)),
    element("td", {}, option.reason),
    element("td", {}, element("button", { type: "button", class: "take", onclick: () => take(found, place, rank) }, say("ui.take")))));
  return [...search.advice.map((line) => element("p", {}, `${line}.`)), element("table", { class: "list free" }, ...rows), element("p", {}, search.summary ?? "")];
}

const search = (route) => action(async () => {
  showDialog((content) => (content.textContent = say("ui.working")));
  try {
    const { type, kind } = current();
    const isShared = type && !guideOf(current()).kind.hasMembers;
    const others = [...state.project.details.keys()].filter((i) => isShared && i !== state.selected && state.project.details[i].type === type && state.project.details[i].kind === kind);
    const indexes = [state.selected, ...others];
    const { details, notices } = await json(route, { details: indexes.map((i) => alone(state.project.details[i])) });
    const keysOf = (detail) => detail.searches.map(({ key, best }) => [key, best.length]).join();
    const found = details.map((detail, i) => ({ ...detail, index: indexes[i] })).filter((detail) => keysOf(detail) === keysOf(details[0]));
    const together = others.length > 0 ? [element("p", {}, say("ui.together", type, found.length))] : [];
    showDialog((content) => content.replaceChildren(element("h2", {}, say("ui.whatWorks")), ...together, ...details[0].searches.flatMap((each, place) => listing(each, place, found)), ...notices.map((line) => element("p", {}, `⚠ ${line}`))));
  } catch (failure) {
    byId("dialog").close();
    throw failure;
  }
});
byId("size").onclick = search("/api/size");
byId("section").onclick = search("/api/size?section=true");
