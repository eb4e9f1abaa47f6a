// Editing a decision table in the clause dialog, when the server was started with --edit.
import { json, say } from "./api.js";
import { element } from "./dom.js";
import { state } from "./store.js";

const TYPING_DELAY = 400;
const MOVES_SHOWN = 5;

export function makeEditable(table, reopen) {
  const body = table.tBodies[0];
  const headings = [...table.tHead.querySelectorAll("th")].map((cell) => cell.textContent.replace("\n", ", "));
  const outcome = element("div", { class: "outcome-of-edit", role: "status" });
  const save = element("button", { type: "button", class: "save-table", disabled: "", onclick: write }, say("ui.saveTable"));
  const cells = () => ({ ...table.dataset, rows: [...body.rows].map((row) => [...row.querySelectorAll("input")].map((input) => input.value)) });
  const failed = (failure) => ({ findings: [{ row: -1, text: failure instanceof TypeError ? say("ui.offline") : failure.message }] });
  let revision = 0;
  let timer;

  function changed() {
    revision++;
    save.disabled = true;
    outcome.replaceChildren(say("ui.working"));
    clearTimeout(timer);
    timer = setTimeout(async () => {
      const asked = revision;
      const answer = await json("/ui/table/preview", { ...cells(), details: state.project.details }).catch(failed);
      if (asked === revision) show(answer);
    }, TYPING_DELAY);
  }

  function show({ findings, changes = 0, verdicts = [], lessSafe = [], witnesses = [], searched = "" }) {
    body.querySelectorAll(".finding").forEach((node) => node.remove());
    body.querySelectorAll("input").forEach((input) => input.removeAttribute("aria-invalid"));
    outcome.replaceChildren(findings.length > 0 ? say("ui.findings", findings.length) : say(changes > 0 ? "ui.previewed" : "ui.unchanged"));
    for (const { row, column, text } of findings) {
      const input = body.rows[row]?.querySelectorAll("input")[Math.max(0, column)];
      input?.setAttribute("aria-invalid", "true");
      (input?.parentNode ?? outcome).append(element("div", { class: "finding message" }, text));
    }
    for (const kinder of [true, false]) {
      const found = witnesses.filter((witness) => witness.kinder === kinder);
      const item = ({ text, steps }) => element("li", {}, text, ...steps.map((step) => element("div", { class: "unit" }, step)));
      if (found.length > 0) outcome.append(element("div", { class: "witnesses" }, element("b", { class: kinder ? "message" : "" }, say(kinder ? "ui.witnesses" : "ui.stricter")), element("ul", {}, ...found.map(item))));
    }
    if (changes > 0) outcome.append(element("p", { class: "unit" }, searched));
    const verdict = ({ verdict, text }) => element("span", { class: `verdict ${verdict}` }, text);
    if (changes > 0) outcome.append(element("ul", {}, ...verdicts.map((detail) => element("li", {}, `${detail.id}: `, verdict(detail.old), " → ", verdict(detail.new)))));
    if (lessSafe.length > 0) outcome.append(element("b", { class: "message" }, say("ui.lessSafe", lessSafe.length)), element("ul", {}, ...lessSafe.slice(0, MOVES_SHOWN).map((move) => element("li", {}, move))));
    save.disabled = changes === 0;
  }

  async function write() {
    save.disabled = true;
    const { fingerprint } = await json("/ui/status").catch(() => ({}));
    const answer = await json("/ui/table/save", cells()).catch(failed);
    if (answer.findings) return show(answer);
    outcome.replaceChildren(say("ui.tableSaved"));
    // The dialog is drawn again once the server has taken the new rules into use.
    const wait = async () => {
      const status = await json("/ui/status").catch(() => ({}));
      if (!table.closest("dialog[open]")) return;
      if (status.fingerprint === fingerprint) setTimeout(wait, TYPING_DELAY);
      else reopen();
    };
    wait();
  }

  function open(row) {
    const own = [...row.cells].slice(1);
    const name = own[0].textContent;
    own.forEach((cell, i) => cell.replaceChildren(element("input", { value: cell.textContent, "aria-label": `${name} ${headings[i]}`, oninput: changed })));
    row.append(element("td", {}, element("button", { type: "button", "aria-label": say("ui.removeRow", name), onclick: () => [row.remove(), changed()] }, "×")));
    return row;
  }

  const add = () => body.appendChild(open(element("tr", {}, element("td"), ...headings.map(() => element("td"))))).querySelector("input").focus();
  [...body.rows].forEach(open);
  table.after(element("p", {}, element("button", { type: "button", onclick: add }, say("ui.addRow")), " ", save), outcome);
}
