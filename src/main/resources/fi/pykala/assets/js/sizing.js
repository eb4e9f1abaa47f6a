// @ts-check
// Sizing the selected detail with the rest of its type, and taking one of the answers.
import { action, json, say } from "./api.js";
import { alone } from "./characteristic.js";
import { closeDialog, element, part, showDialog } from "./dom.js";
import { guideOf } from "./fields.js";
import { threeDecimals } from "./numbers.js";
import { current, edit, state } from "./store.js";

/** @typedef {Record<string, unknown> & {code?: string, codes?: Record<string, {loads?: object[]}>}} Detail */
/** @typedef {{label: string, utilisation: number, reason: string, detail: Detail}} Answer */
/** @typedef {{key: string, best: Answer[], summary?: string, advice: string[]}} Search */
/** @typedef {{index: number, searches: Search[]}} Sized */

const KEPT = ["support", "characteristic", "actions", "consequence_class"];

/**
 * An answer in a detail's place, with the loads as the page has them.
 * @param {Detail} old
 * @param {Detail} answer
 */
export function takeAnswer(old, answer) {
  const loads = old.codes?.[old.code ?? ""]?.loads ?? old.loads;
  /** @type {Detail} */
  const taken = loads ? { ...answer, loads } : { ...answer };
  for (const key of KEPT) {
    if (key in old) taken[key] = old[key];
    else delete taken[key];
  }
  return taken;
}

/**
 * One search's answers. Each detail of the type takes the answer that stands in the same place for it.
 * @param {Sized[]} found
 * @param {number} place
 */
function listing(found, place) {
  const { details } = state.project;
  const search = found[0].searches[place];
  const take = (/** @type {number} */ rank) => {
    closeDialog();
    edit(() => {
      for (const { index, searches } of found)
        details[index] = takeAnswer(details[index], searches[place].best[rank].detail);
    });
  };
  const rows = search.best.map((option, rank) =>
    element(
      "tr",
      {},
      ...[option.label, threeDecimals(option.utilisation), option.reason].map((cell) => element("td", {}, cell)),
      element(
        "td",
        {},
        element("button", { type: "button", class: "take", onclick: () => take(rank) }, say("ui.take")),
      ),
    ),
  );
  return [
    ...search.advice.map((line) => element("p", {}, `${line}.`)),
    element("table", { class: "list free" }, ...rows),
    element("p", {}, search.summary ?? ""),
  ];
}

/** The indexes of the selected detail, and then of those that are sized with it. */
function together() {
  const { type, kind } = current();
  const isShared = type && !guideOf(current()).kind.hasMembers;
  const isAlike = (/** @type {Detail} */ other) => isShared && other.type === type && other.kind === kind;
  const others = [...state.project.details.keys()].filter(
    (i) => i !== state.selected && isAlike(state.project.details[i]),
  );
  return [state.selected, ...others];
}

/** @param {string} route */
async function search(route) {
  const show = (/** @type {(Node | string)[]} */ ...nodes) =>
    showDialog((/** @type {HTMLElement} */ content) => content.replaceChildren(...nodes));
  show(say("ui.working"));
  try {
    const indexes = together();
    /** @type {{details: Sized[], notices: string[]}} */
    const { details, notices } = await json(route, { details: indexes.map((i) => alone(state.project.details[i])) });
    const shapeOf = (/** @type {Sized} */ detail) => detail.searches.map(({ key, best }) => [key, best.length]).join();
    const found = details
      .map((detail, i) => ({ ...detail, index: indexes[i] }))
      .filter((detail) => shapeOf(detail) === shapeOf(details[0]));
    show(
      element("h2", {}, say("ui.whatWorks")),
      found.length > 1 ? element("p", {}, say("ui.together", current().type, found.length)) : "",
      ...found[0].searches.flatMap((_, place) => listing(found, place)),
      ...notices.map((line) => element("p", {}, `⚠ ${line}`)),
    );
  } catch (failure) {
    closeDialog();
    throw failure;
  }
}

part("size").onclick = action(() => search("/api/size"));
part("section").onclick = action(() => search("/api/size?section=true"));
