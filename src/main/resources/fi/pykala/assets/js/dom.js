// Small helpers for building the page. Text is always set as text, never as markup.

export const byId = (id) => document.getElementById(id);

/**
 * An element that the page always has.
 * @param {string} id
 */
export const part = (id) => /** @type {HTMLElement} */ (byId(id));

export const closeDialog = () => byId("dialog").close();

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

export function notify(lines) {
  byId("notice").textContent = lines.join("\n");
  byId("notice").hidden = lines.length === 0;
}

let redraw;

// What the dialog shows is drawn again when the rules change, or else says that it is out of date.
export function followRules(warning) {
  if (!byId("dialog").open) return;
  if (redraw) redraw();
  else if (!byId("out-of-date")) byId("dialog-content").prepend(element("p", { id: "out-of-date", class: "message", role: "alert" }, warning));
}

/**
 * @param {(content: any) => unknown} fill
 * @param {(event?: any) => unknown} [again] draws the same view under other rules
 */
export function showDialog(fill, again) {
  redraw = again;
  fill(byId("dialog-content"));
  if (!byId("dialog").open) byId("dialog").showModal();
  byId("dialog").querySelector("button").focus();
  byId("dialog").scrollTop = 0;
}

export function download(blob, name) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// A symbol such as c_edge.L1, as nodes.
export function subscripted(symbol) {
  const [base, below] = symbol.split(/_(.*)/);
  return below ? [base, element("sub", {}, below)] : [base];
}

export const asDataUri = (file) => new Promise((resolve, reject) => {
  const reader = new FileReader();
  reader.onload = () => resolve(reader.result);
  reader.onerror = () => reject(reader.error);
  reader.readAsDataURL(file);
});
