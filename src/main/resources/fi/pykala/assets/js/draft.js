// @ts-check
// The one draft of all the tables that are being edited, with its preview and its saving.
import { json, say } from "./api.js";
import { element, part } from "./dom.js";
import { state } from "./store.js";

/**
 * @typedef {{ name: string, owner: string, title: string, about: string, hash: string, sizes: boolean, first: number, headings: string[], rows: string[][] }} Listed
 * @typedef {{ origin: number, cells: string[], like?: string[] }} Row A row, with its index in the saved table or -1.
 * @typedef {{ table: string, row: number, column: number, text: string }} Finding
 * @typedef {{ verdict: string, text: string }} Verdict
 * @typedef {{ kinder: boolean, text: string, steps: string[] }} Witness
 * @typedef {{ id: string, flips: boolean, before: Verdict, after: Verdict }} Moved
 * @typedef {{ findings: Finding[], changes: number, verdicts: Moved[] }} Preview
 * @typedef {{ lessSafe: string[], witnesses: Witness[], searched: string }} Search
 */

const TYPING_DELAY = 400;
const MOVES_SHOWN = 5;
const STORED = "pykala-draft";

/** @type {Map<string, { listed: Listed, rows: Row[] }>} */
const opened = new Map(JSON.parse(sessionStorage.getItem(STORED) ?? "[]"));
const outcome = element("div", { class: "outcome-of-edit", role: "status" });
const save = element(
  "button",
  { type: "button", class: "save-table", disabled: "", onclick: write },
  say("ui.saveTables"),
);
const discard = element("button", { type: "button", class: "discard-tables", onclick: drop }, say("ui.discard"));
/** @type {Finding[]} */
let findings = [];
let revision = 0;
let timer = 0;
let queue = Promise.resolve();

const edited = () =>
  [...opened].filter(
    ([, { listed, rows }]) => JSON.stringify(rows.map((row) => row.cells)) !== JSON.stringify(listed.rows),
  );
const tables = () =>
  edited().map(([table, { listed, rows }]) => ({ table, hash: listed.hash, rows: rows.map((row) => row.cells) }));
const reason = (/** @type {Error} */ failure) => (failure instanceof TypeError ? say("ui.offline") : failure.message);

/** @param {Listed} listed */
export const isEdited = (listed) => edited().some(([name]) => name === listed.name);

/**
 * A table's rows in the draft. Whoever changes them calls {@link changed}.
 * @param {Listed} listed
 */
export function rowsOf(listed) {
  const kept = opened.get(listed.name);
  if (kept && isEdited(listed)) return kept.rows;
  /** @type {Row[]} */
  const rows = listed.rows.map((cells, origin) => ({ origin, cells: [...cells] }));
  opened.set(listed.name, { listed, rows });
  return rows;
}

/**
 * What a spreadsheet would call a cell of the table's file, or empty for one that no file has yet.
 * @param {Listed} listed
 * @param {Row} row
 * @param {number} column
 */
export const cellName = (listed, row, column) =>
  listed.first > 0 && row.origin >= 0 && column >= 0
    ? `${String.fromCharCode("A".charCodeAt(0) + column)}${listed.first + row.origin}`
    : "";

function remember() {
  sessionStorage.setItem(STORED, JSON.stringify(edited()));
  const count = edited().length;
  discard.disabled = count === 0;
  const button = document.getElementById("rule-tables");
  if (button) button.textContent = count > 0 ? say("ui.unsavedTables", count) : say("ui.rule-tables");
}

export function changed() {
  const asked = ++revision;
  remember();
  save.disabled = true;
  outcome.replaceChildren(say("ui.working"));
  clearTimeout(timer);
  // The server gets one draft at a time, and none that has been typed over meanwhile.
  timer = window.setTimeout(() => {
    queue = queue.then(() => preview(asked));
  }, TYPING_DELAY);
}

/** @param {number} asked */
async function preview(asked) {
  const request = { tables: tables(), project: state.project };
  try {
    const answer = asked === revision && (await json("/ui/table/preview", request));
    if (asked !== revision) return;
    show(answer);
    if (save.disabled) return;
    const waiting = outcome.appendChild(element("p", { class: "unit" }, say("ui.searching")));
    const found = await json("/ui/table/preview?search", request);
    if (asked !== revision) return;
    waiting.remove();
    if (found.findings) show(found);
    else showSearch(found);
  } catch (failure) {
    if (asked === revision) failed(/** @type {Error} */ (failure));
  }
}

// The server validates again as it saves, so the button may be tried once it is back.
function failed(/** @type {Error} */ failure) {
  outcome.replaceChildren(element("div", { class: "finding message" }, reason(failure)));
  save.disabled = edited().length === 0;
}

/** Marks the cells in view that have a finding. */
export function markFindings() {
  for (const input of part("dialog").querySelectorAll("[data-cell]")) {
    const table = input.closest("[data-table]")?.getAttribute("data-table");
    const own = findings.filter(
      (finding) =>
        finding.table === table && `${finding.row},${Math.max(0, finding.column)}` === input.getAttribute("data-cell"),
    );
    input.parentElement?.querySelector(".finding")?.remove();
    input.removeAttribute("aria-invalid");
    if (own.length === 0) continue;
    input.setAttribute("aria-invalid", "true");
    input.after(element("div", { class: "finding message" }, own.map((finding) => finding.text).join(" ")));
  }
}

/** @param {Finding} finding */
function told({ table, row, column, text }) {
  const draft = opened.get(table);
  const found = draft?.rows[row];
  if (!draft) return text;
  const cell = found
    ? [found.cells[0], draft.listed.headings[column]?.replace("\n", " "), cellName(draft.listed, found, column)]
    : [];
  return `${[`${draft.listed.owner} ${draft.listed.title}`, ...cell].filter(Boolean).join(", ")}: ${text}`;
}

const list = (/** @type {(string | Node)[][]} */ items) =>
  element("ul", {}, ...items.map((parts) => element("li", {}, ...parts)));
const verdict = (/** @type {Verdict} */ { verdict, text }) => element("span", { class: `verdict ${verdict}` }, text);

/** @param {Preview} answer */
function show(answer) {
  findings = answer.findings;
  markFindings();
  save.disabled = findings.length > 0 || !(answer.changes > 0);
  if (findings.length > 0)
    return outcome.replaceChildren(
      say("ui.findings", findings.length),
      list(findings.map((finding) => [told(finding)])),
    );
  if (answer.changes === 0) return outcome.replaceChildren(say("ui.unchanged"));
  const flips = answer.verdicts.filter((detail) => detail.flips).length;
  outcome.replaceChildren(
    say("ui.previewed", flips, answer.verdicts.length - flips),
    list(answer.verdicts.map((detail) => [`${detail.id}: `, verdict(detail.before), " → ", verdict(detail.after)])),
  );
}

/** @param {Search} answer */
function showSearch(answer) {
  for (const kinder of [true, false]) {
    const found = answer.witnesses
      .filter((witness) => witness.kinder === kinder)
      .map(({ text, steps }) => [text, ...steps.map((step) => element("div", { class: "unit" }, step))]);
    if (found.length > 0)
      outcome.append(
        element(
          "div",
          { class: "witnesses" },
          element("b", { class: kinder ? "message" : "" }, say(kinder ? "ui.witnesses" : "ui.stricter")),
          list(found),
        ),
      );
  }
  outcome.append(element("p", { class: "unit" }, answer.searched));
  if (answer.lessSafe.length > 0)
    outcome.append(
      element("b", { class: "message" }, say("ui.lessSafe", answer.lessSafe.length)),
      list(answer.lessSafe.slice(0, MOVES_SHOWN).map((move) => [move])),
    );
}

/** @param {string} said */
function forget(said) {
  revision++;
  clearTimeout(timer);
  opened.clear();
  findings = [];
  remember();
  save.disabled = true;
  outcome.replaceChildren(said);
  document.dispatchEvent(new Event("rules"));
}

async function write() {
  save.disabled = true;
  try {
    await json("/ui/table/save", { tables: tables() });
    forget(say("ui.tableSaved"));
  } catch (failure) {
    failed(/** @type {Error} */ (failure));
  }
}

function drop() {
  if (confirm(say("ui.discardAsk", edited().length))) forget("");
}

/** The draft's buttons and its preview, for whichever view shows a table. */
export function panel() {
  if (edited().length > 0 && !outcome.hasChildNodes()) changed();
  return element("div", { class: "draft" }, element("p", {}, save, " ", discard), outcome);
}

remember();
window.addEventListener("beforeunload", (event) => edited().length > 0 && event.preventDefault());
