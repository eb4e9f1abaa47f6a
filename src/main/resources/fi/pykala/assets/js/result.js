// The selected detail's result, kept up with its input, and every detail's verdict.
import { json, say } from "./api.js";
import { alone } from "./characteristic.js";
import { setFired } from "./clauses.js";
import { byId, element } from "./dom.js";
import { showErrors, worded } from "./form.js";
import { showOutcomes } from "./loads.js";
import { current, state } from "./store.js";

const unfolded = new Set();
let known = new Map();
let revision = 0;
let previewing = false;
let drawnFor = -1;

// The dimension whose field has the focus.
function mark() {
  const input = document.activeElement;
  const names = [...(input.dataset.marks ?? "").replace(/_in\b/, "").split(" "), /^\w+\.\d+/.exec(input.dataset.key ?? "")?.[0]];
  byId("result").querySelectorAll("[data-symbol]").forEach((node) => node.classList.toggle("marked", node.dataset.symbol.split(" ").some((name) => names.includes(name))));
}

// While there are errors, the last drawing stays, faded, and no figure of a result does.
function show(answer, errors, detail) {
  const heading = say(detail ? "ui.noResult" : "ui.empty");
  const drawing = drawnFor === state.selected ? byId("result").querySelectorAll(".drawings") : [];
  if (answer.html) {
    byId("result").innerHTML = answer.html;
    unfolded.forEach((id) => byId(id)?.setAttribute("open", ""));
    drawnFor = state.selected;
  } else {
    const items = errors.map(({ label, text }) => element("li", {}, label && !text.includes(label) ? `${label}: ${text}` : text));
    drawing[0]?.classList.add("stale");
    byId("result").replaceChildren(element("h2", {}, heading), element("ul", { class: "message" }, ...items), ...[...drawing].slice(0, detail ? 1 : 0));
  }
  byId("spoken").textContent = answer.summary ?? heading;
  mark();
}

// One request at a time; an answer to input that has since changed is dropped and asked for again.
export async function preview() {
  const asked = ++revision;
  document.body.classList.add("busy");
  byId("result").setAttribute("aria-busy", "true");
  if (previewing) return;
  previewing = true;
  const detail = current();
  const failed = (failure) => ({ errors: [{ key: "", message: failure instanceof TypeError ? say("ui.offline") : failure.message }] });
  const answer = detail ? await json(`/ui/preview?trace=${unfolded.has("trace")}`, { details: [alone(detail)] }).catch(failed) : { errors: [] };
  previewing = false;
  if (asked !== revision) return preview();
  const errors = answer.errors.map((error) => worded(error, detail));
  showErrors(errors, detail);
  showOutcomes(answer.loads ?? [], errors);
  setFired(answer.fired ?? []);
  show(answer, errors, detail);
  document.body.classList.remove("busy");
  byId("result").setAttribute("aria-busy", "false");
}

export const forgetVerdicts = () => (known = new Map());

// Only the details that have changed are checked again. One whose id is taken is unfinished.
export async function verdicts() {
  const under = known;
  const texts = state.project.details.map((detail) => JSON.stringify(alone(detail)));
  const ids = state.project.details.map((detail) => detail.id);
  const unknown = texts.filter((text) => !under.has(text));
  const answers = unknown.length > 0 ? await json("/ui/verdicts", { details: unknown.map((text) => JSON.parse(text)) }) : [];
  answers.forEach((answer, i) => under.set(unknown[i], answer));
  if (under === known) known = new Map(texts.map((text) => [text, under.get(text)]));
  return texts.map((text, i) => (ids.indexOf(ids[i]) < i ? { verdict: "unfinished", text: say("ui.incomplete") } : under.get(text)));
}

byId("result").addEventListener("toggle", ({ target }) => {
  const isNew = target.open && !unfolded.has(target.id);
  unfolded[target.open ? "add" : "delete"](target.id);
  if (isNew && target.id === "trace") preview();
}, true);
["focusin", "focusout"].forEach((name) => byId("form").addEventListener(name, mark));
