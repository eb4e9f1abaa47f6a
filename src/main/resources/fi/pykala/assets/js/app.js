// The workbench's frame: the project's list, adding and undoing, and following the rules.
import "./actions.js";
import { json, say, setup } from "./api.js";
import { adopt } from "./characteristic.js";
import { byId, element, followRules } from "./dom.js";
import "./files.js";
import { drawForm, markAsExample } from "./form.js";
import "./job.js";
import { drawLoads } from "./loads.js";
import "./project.js";
import { forgetVerdicts, preview, verdicts } from "./result.js";
import "./rule-editor.js";
import "./sizing.js";
import { can, current, edit, freeId, select, state, travel } from "./store.js";

const VERDICT_DELAY = 250;
const STATUS_INTERVAL = 1000;
let revision = 0;
let verdictTimer;
let rulesShown = setup.fingerprint;

async function showVerdicts() {
  const asked = revision;
  const found = await verdicts().catch(() => []);
  if (asked !== revision) return;
  byId("details").querySelectorAll(".verdict").forEach((node, i) => {
    node.className = `verdict ${found[i]?.verdict}`;
    node.textContent = found[i]?.text ?? "";
  });
}

const listItem = (detail, i) => element("li", {}, element("button", { type: "button", id: `detail-${i}`, "aria-current": String(i === state.selected), onclick: () => select(i) }, String(detail.id ?? "?"), element("span", { class: "verdict" }, "…")));

function refresh(redraw) {
  const focused = document.activeElement?.id;
  revision++;
  byId("project-name").textContent = state.project.project ?? "";
  byId("form").hidden = !current();
  byId("actions").hidden = !setup.action;
  ["undo", "redo"].forEach((step) => (byId(step).disabled = !can(step)));
  if (redraw) {
    byId("details").replaceChildren(...state.project.details.map(listItem));
    if (current()) drawForm(current());
    drawLoads(current());
    byId(focused)?.focus();
  } else {
    byId("details").children[state.selected]?.replaceWith(listItem(current(), state.selected));
  }
  preview();
  clearTimeout(verdictTimer);
  verdictTimer = setTimeout(showVerdicts, VERDICT_DELAY);
}

function add(model, isExample, example) {
  const detail = { ...structuredClone(model), id: freeId(model.id ?? "D1", state.project.details) };
  if (isExample) markAsExample(detail);
  edit(() => {
    adopt(example ?? {}, detail);
    state.selected = state.project.details.push(detail) - 1;
  });
  byId("field-id").select();
}

// A kind that gives no example of its own starts as the first shipped one.
function offerKinds() {
  const examples = Object.values(setup.examples).flatMap((example) => example.details).filter((detail) => detail.kind in setup.kinds);
  const fresh = Object.entries(setup.kinds).filter(([, kind]) => !kind.isAction).map(([id, kind]) => [kind.title, { id: "D1", kind: id, ...(kind.form.example ?? examples.find((detail) => detail.kind === id)) }]);
  const worked = examples.map((detail) => [[`${detail.id}: ${setup.kinds[detail.kind].title}`, detail[setup.kinds[detail.kind].chosenBy] ?? detail.product].filter(Boolean).join(", "), detail]);
  const group = (label, offers, first) => element("optgroup", { label }, ...offers.map(([title], i) => element("option", { value: first + i }, title)));
  byId("kinds").replaceChildren(group(say("ui.blank"), fresh, 0), group(say("ui.examples"), worked, fresh.length));
  byId("kinds").value = Math.max(0, fresh.findIndex(([, detail]) => detail.kind === (current()?.kind ?? "plate")));
  const files = Object.values(setup.examples);
  byId("add").onclick = () => {
    const model = [...fresh, ...worked][byId("kinds").value][1];
    add(model, true, files.find((example) => example.details.includes(model)));
  };
}

async function watchRules() {
  const status = await json("/ui/status").catch(() => null);
  const broken = status?.problems.length > 0 ? [say("ui.broken"), ...status.problems] : [];
  const lines = status ? [...broken, ...(status.changed ? [status.changed] : [])] : [say("ui.offline")];
  const text = lines.length > 0 ? `⚠ ${lines.join("\n")}` : "";
  if (byId("banner").textContent !== text) byId("banner").textContent = text;
  byId("banner").hidden = text === "";
  if (!status) setup.fingerprint = "";
  if (status && status.fingerprint !== setup.fingerprint) {
    Object.assign(setup, await json("/ui/start").catch(() => ({})));
    forgetVerdicts();
    refresh(true);
  }
  if (status && status.fingerprint !== rulesShown) {
    rulesShown = status.fingerprint;
    document.dispatchEvent(new Event("rules"));
  }
  setTimeout(watchRules, STATUS_INTERVAL);
}

document.addEventListener("rules", () => followRules(say("ui.outOfDate")));
document.addEventListener("project", (event) => refresh(event.detail));
document.addEventListener("keydown", (event) => {
  const step = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key?.toLowerCase()];
  if (!step || !(event.ctrlKey || event.metaKey) || byId("dialog").open) return;
  event.preventDefault();
  travel(step);
});
byId("form").onsubmit = (event) => event.preventDefault();
["undo", "redo"].forEach((step) => (byId(step).onclick = () => travel(step)));
byId("copy").onclick = () => add(current(), false);
byId("remove").onclick = () => edit(() => state.project.details.splice(state.selected, 1));
offerKinds();
refresh(true);
watchRules();
