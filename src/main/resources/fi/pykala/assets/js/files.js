// Starting, opening, saving and reporting a project.
import { action, json, request, say } from "./api.js";
import { byId, download, element, notify, showDialog } from "./dom.js";
import { verdicts } from "./result.js";
import { edit, state } from "./store.js";

async function fetchFile(path, body, ending) {
  const name = String(state.project.project ?? "").replace(/[^\p{L}\d]+/gu, "-") || "pykala";
  download(await (await request(path, body)).blob(), `${name}.${ending}`);
}

async function report(format) {
  notify([say("ui.working")]);
  const unfinished = (await verdicts()).flatMap(({ verdict }, i) => (verdict === "unfinished" ? [state.project.details[i].id ?? "?"] : []));
  await fetchFile(`/ui/report?format=${format}`, state.project, format);
  notify(unfinished.length > 0 ? [`⚠ ${say("ui.omitted", unfinished.join(", "))}`] : []);
}

document.querySelectorAll("[data-report]").forEach((button) => (button.onclick = action(() => report(button.dataset.report))));
byId("new").onclick = () => {
  const answer = (id, words, work) => element("button", { type: "button", id, onclick: () => [byId("dialog").close(), work()] }, say(words));
  const start = () => edit(() => Object.assign(state, { project: { details: [] }, source: "" }));
  showDialog((content) => content.replaceChildren(element("h2", {}, say("ui.confirmNew")), element("p", { class: "actions" }, answer("confirm-new", "ui.yesNew", start), answer("cancel-new", "ui.cancel", () => {}))));
};
byId("open").onclick = () => byId("case-file").click();
byId("case-file").onchange = action(async ({ target }) => {
  const { notices, ...opened } = await json("/ui/open", target.files[0]).finally(() => (target.value = ""));
  edit(() => Object.assign(state, opened, { selected: 0 }));
  notify(notices);
});
byId("save").onclick = action(() => fetchFile("/ui/save", { project: state.project, source: state.source }, "yaml"));
