// @ts-check
// The dialogs of a whole job: its standard types, its schedule, its design tables and its changes.
import { action, json, request, say } from "./api.js";
import { declared } from "./characteristic.js";
import { asDataUri, closeDialog, download, element, part, showDialog } from "./dom.js";
import { takeAnswer } from "./sizing.js";
import { edit, state } from "./store.js";

/** @typedef {{html: string, notices: string[]}} Shown */

/** What the dialogs' fields last held. @type {Record<string, string>} */
const typed = { types: "4", only: "", diameters: "", "max-utilisation": "", round: "10" };
let latest = 0;

/** @param {string} name */
function field(name) {
  const input = element("input", { id: `job-${name}`, value: typed[name] });
  input.addEventListener("input", () => {
    typed[name] = input.value;
    // An answer to other settings must not be taken for this one.
    latest++;
    part("job-answer").replaceChildren();
  });
  return element("label", {}, say(`ui.job.${name}`), " ", input);
}

/** @param {string[]} names */
const query = (names) => new URLSearchParams(names.map((name) => [name, typed[name].trim()])).toString();

/**
 * @param {string} id
 * @param {string} words
 * @param {() => unknown} work
 */
const button = (id, words, work) => element("button", { type: "button", id, onclick: work }, say(words));

/**
 * @param {string} title
 * @param {Node[]} controls
 */
function open(title, ...controls) {
  latest++;
  showDialog((/** @type {HTMLElement} */ content) =>
    content.replaceChildren(element("h2", {}, say(title)), ...controls, element("div", { id: "job-answer" })),
  );
}

/** @param {unknown} failure */
function message(failure) {
  const words = failure instanceof TypeError ? say("ui.offline") : /** @type {Error} */ (failure).message;
  return element(
    "ul",
    { class: "message" },
    ...words.split("\n").map((/** @type {string} */ line) => element("li", {}, line)),
  );
}

/**
 * Shows the server's answer in the open dialog, after the buttons that act on it. A late one is dropped.
 * @template {Shown} T
 * @param {string} route
 * @param {object} body
 * @param {(answer: T) => Node[]} buttons
 */
async function show(route, body, buttons) {
  const asked = ++latest;
  const holder = part("job-answer");
  holder.textContent = say("ui.working");
  try {
    const answer = await json(route, body);
    if (asked !== latest) return;
    const tables = element("div");
    tables.innerHTML = answer.html;
    const notices = answer.notices.map((/** @type {string} */ line) => element("p", { class: "aside" }, line));
    holder.replaceChildren(element("p", { class: "actions" }, ...buttons(answer)), tables, ...notices);
  } catch (failure) {
    if (asked === latest) holder.replaceChildren(message(failure));
  }
}

/**
 * A button for each file that a route can give.
 * @param {string} route
 * @param {object} body
 * @param {string} name
 * @param {string[]} formats
 */
const downloads = (route, body, name, formats) =>
  formats.map((format) =>
    button(`job-${format}`, `ui.job.${format}`, async () => {
      try {
        const response = await request(`${route}${route.includes("?") ? "&" : "?"}format=${format}`, body);
        download(await response.blob(), `${name}.${format}`);
      } catch (failure) {
        part("job-answer").prepend(message(failure));
      }
    }),
  );

/** @param {Shown & {details: {id: string}[], untyped: string[]}} found */
function takeTypes(found) {
  closeDialog();
  edit(() => {
    for (const [index, old] of state.project.details.entries()) {
      const id = String(old.id).trim();
      const answer = found.details.find((detail) => detail.id.trim() === id);
      if (answer) state.project.details[index] = takeAnswer(old, answer);
      else if (found.untyped.includes(id)) delete old.type;
    }
  });
}

part("types").onclick = () => {
  const names = ["types", "only", "diameters", "max-utilisation"];
  const find = () => {
    typed.types = typed.types.trim() || "0";
    return show(`/ui/types?${query(names)}`, state.project, (/** @type {Parameters<takeTypes>[0]} */ found) =>
      found.details.length > 0 ? [button("take-types", "ui.job.take", () => takeTypes(found))] : [],
    );
  };
  open(
    "ui.types",
    element("p", {}, say("ui.job.typesHelp")),
    element("div", { class: "title-block" }, ...names.map(field)),
    element("p", {}, button("find-types", "ui.job.find", find)),
  );
};

part("schedule").onclick = () => {
  open("ui.schedule");
  show("/ui/schedule", state.project, () =>
    downloads("/api/schedule", state.project, say("ui.schedule"), ["pdf", "xlsx", "csv"]),
  );
};

part("design-tables").onclick = () => {
  const make = () => {
    const details = state.project.details.filter((/** @type {{vary?: object}} */ detail) => detail.vary);
    const { actions: _, ...project } = state.project;
    // Each detail takes the actions itself, since those that are left out may be the only ones to use some.
    const body = { ...project, details: details.map((/** @type {object} */ detail) => ({ ...declared(), ...detail })) };
    if (details.length === 0) return part("job-answer").replaceChildren(say("ui.job.noVary"));
    return show(`/ui/design-table?${query(["round"])}`, body, () =>
      downloads(`/api/table?${query(["round"])}`, body, say("ui.design-tables"), ["pdf", "xlsx", "csv"]),
    );
  };
  open(
    "ui.design-tables",
    element("p", { class: "actions" }, field("round"), button("make-tables", "ui.job.make", make)),
  );
  make();
};

part("since").onclick = () => part("earlier-file").click();
part("earlier-file").onchange = action(async (/** @type {{target: HTMLInputElement}} */ { target }) => {
  const [file] = target.files ?? [];
  const body = { case: state.project, name: file.name, earlier: (await asDataUri(file)).replace(/^.*,/, "") };
  target.value = "";
  open("ui.job.changes");
  await show("/ui/since", body, () => downloads("/ui/since", body, say("ui.job.changes"), ["pdf", "html", "xlsx"]));
});
