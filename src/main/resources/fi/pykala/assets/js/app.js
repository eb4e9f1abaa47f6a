// The workbench's frame: the project's list, its files, and keeping the result up to date.
import { action, json, request, say, setup } from "./api.js";
import { setFired } from "./clauses.js";
import { byId, download, element } from "./dom.js";
import { drawForm, showErrors } from "./form.js";
import { drawLoads } from "./loads.js";
import "./sizing.js";
import { canUndo, changed, current, edit, freeId, state, undo } from "./store.js";

const VERDICT_DELAY = 250;
const STATUS_INTERVAL = 1000;
let revision = 0;
let previewing = false;
let verdictTimer;

// One request at a time; an answer to input that has since changed is dropped and asked for again.
async function preview() {
  if (previewing) return;
  previewing = true;
  const asked = revision;
  const detail = current();
  const answer = detail ? await json("/ui/preview", { details: [detail] }).catch((failure) => ({ errors: [{ key: "", message: failure instanceof TypeError ? say("ui.offline") : failure.message }] })) : { errors: [] };
  previewing = false;
  if (asked !== revision) return preview();
  showErrors(answer.errors, detail);
  setFired(answer.fired ?? []);
  const heading = say(detail ? "ui.noResult" : "ui.empty");
  if (answer.html) byId("result").innerHTML = answer.html;
  else byId("result").replaceChildren(element("h2", {}, heading), element("ul", {}, ...answer.errors.map((error) => element("li", {}, error.key ? error.cause : error.message))));
  byId("spoken").textContent = answer.summary ?? heading;
  byId("result").setAttribute("aria-busy", "false");
}

async function showVerdicts() {
  const asked = revision;
  const verdicts = state.project.details.length > 0 ? await json("/ui/verdicts", { details: state.project.details }).catch(() => []) : [];
  if (asked !== revision) return;
  byId("details").querySelectorAll(".verdict").forEach((node, i) => {
    node.className = `verdict ${verdicts[i]?.verdict}`;
    node.textContent = verdicts[i]?.text ?? "";
  });
}

function drawList() {
  byId("details").replaceChildren(...state.project.details.map((detail, i) => {
    const select = () => {
      state.selected = i;
      changed(true);
    };
    return element("li", {}, element("button", { type: "button", id: `detail-${i}`, "aria-current": String(i === state.selected), onclick: select }, String(detail.id ?? "?"), element("span", { class: "verdict" }, "…")));
  }));
}

function refresh(structural) {
  const focused = document.activeElement?.id;
  revision++;
  drawList();
  byId("form").hidden = !current();
  byId("undo").disabled = !canUndo();
  if (structural) {
    document.querySelectorAll("[data-header]").forEach((input) => (input.value = state.project[input.dataset.header] ?? ""));
    if (current()) [drawForm, drawLoads].forEach((draw) => draw(current()));
    byId(focused)?.focus();
  }
  byId("result").setAttribute("aria-busy", "true");
  preview();
  clearTimeout(verdictTimer);
  verdictTimer = setTimeout(showVerdicts, VERDICT_DELAY);
}

function add(detail) {
  edit(() => {
    state.selected = state.project.details.push({ ...structuredClone(detail), id: freeId(detail.id ?? "D1", state.project.details) }) - 1;
  });
  byId("field-id").focus();
}

function offerKinds() {
  const blank = Object.entries(setup.kinds).map(([id, kind]) => [kind.title, { id: "D1", kind: id, ...(kind.guides[0].loads.length > 0 && { loads: [{ id: "ULS1" }] }) }]);
  const examples = Object.values(setup.examples).flatMap((example) => example.details).filter((detail) => detail.kind in setup.kinds)
    .map((detail) => [`${detail.id}: ${setup.kinds[detail.kind].title}, ${detail[setup.kinds[detail.kind].chosenBy] ?? detail.product}`, detail]);
  const group = (label, offers, first) => element("optgroup", { label }, ...offers.map(([title], i) => element("option", { value: first + i }, title)));
  byId("kinds").replaceChildren(group(say("ui.blank"), blank, 0), group(say("ui.examples"), examples, blank.length));
  byId("add").onclick = () => add([...blank, ...examples][byId("kinds").value][1]);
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
    refresh(true);
  }
  setTimeout(watchRules, STATUS_INTERVAL);
}

async function fetchFile(path, ending) {
  const name = String(state.project.project ?? "").replace(/[^\p{L}\d]+/gu, "-") || "pykala";
  download(await (await request(path, state.project)).blob(), `${name}.${ending}`);
}

document.addEventListener("project", (event) => refresh(event.detail));
document.querySelectorAll("[data-header]").forEach((input) => input.addEventListener("input", () => {
  state.project[input.dataset.header] = input.value;
  changed(false);
}));
document.querySelectorAll("[data-report]").forEach((button) => (button.onclick = action(() => fetchFile(`/api/check?format=${button.dataset.report}`, button.dataset.report))));
byId("form").onsubmit = (event) => event.preventDefault();
byId("new").onclick = () => edit(() => (state.project = { details: [] }));
byId("open").onclick = () => byId("case-file").click();
byId("case-file").onchange = action(async ({ target }) => {
  const project = await json("/ui/open", target.files[0]).finally(() => (target.value = ""));
  edit(() => Object.assign(state, { project, selected: 0 }));
});
byId("save").onclick = action(() => fetchFile("/ui/save", "yaml"));
byId("undo").onclick = undo;
byId("copy").onclick = () => add(current());
byId("remove").onclick = () => edit(() => state.project.details.splice(state.selected, 1));
offerKinds();
refresh(true);
watchRules();
