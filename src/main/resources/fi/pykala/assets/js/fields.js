// What a detail's kind says of its inputs: which of them apply, and what they start as.
import { setup } from "./api.js";
import { setValue, valueAt } from "./store.js";

export const starred = (path) => path.replace(/\.\d+/, ".*");

// The guide that a detail's plate or code picks; of a loosely written name, its start is enough.
export function guideOf(detail) {
  const kind = setup.kinds[detail.kind.trim().toLowerCase()];
  const word = (name) => String(name ?? "").trim().toLowerCase().replace(/\P{L}.*/u, "");
  const typed = word(detail[kind.chosenBy]);
  const named = (fits) => kind.guides.find((guide) => guide.names.some((name) => fits(word(name))));
  return { kind, guide: named((name) => name === typed) ?? named((name) => name.slice(0, 2) === typed.slice(0, 2)) ?? kind.guides[0] };
}

// What "codes" sets for the chosen code is the value that counts, so that is the one to edit.
export function ownerOf(detail, path) {
  const own = detail.codes?.[detail.code];
  return own && path.split(".")[0] in own ? own : detail;
}

export const get = (detail, path) => valueAt(ownerOf(detail, path), path);

export const set = (detail, path, value) => setValue(ownerOf(detail, path), path, value);

export const loadsOf = (detail) => get(detail, "loads") || [];

// The server describes only the first item of a list. This gives the fields of so many.
export const expanded = (fields, count) => fields.flatMap((field) => {
  if (/\.0(\.|$)/.test(field.path)) return [];
  if (!field.most) return [field];
  const first = fields.filter((other) => `${other.path}.`.startsWith(`${field.path}.0.`));
  const item = (_, index) => first.map((other) => ({ ...other, path: other.path.replace(".0", `.${index}`), name: other.name.replace(/[_.]1$/, ""), index }));
  return [field, ...Array.from({ length: Math.min(count(field), Number(field.most)) }, item).flat()];
});

export const fieldsOf = (detail) => expanded(guideOf(detail).guide.fields, (list) => get(detail, list.path)?.length ?? 0);

export function applies(detail, field) {
  const { kind, guide } = guideOf(detail);
  return field.serves && Object.entries(kind.form.only?.[starred(field.path)] ?? {}).every(([path, words]) => {
    const fallback = guide.fields.find((other) => other.path === path)?.fallback;
    return words.includes(get(detail, path.replace("*", field.index)) ?? fallback);
  });
}

export const startOf = (detail, path) => guideOf(detail).kind.form.start?.[starred(path)];

// Sets a choice. What no longer applies is removed, and what now does gets its example value.
export function choose(detail, path, value) {
  const before = new Set(fieldsOf(detail).filter((field) => applies(detail, field)).map((field) => field.path));
  set(detail, path, value);
  for (const field of fieldsOf(detail).filter((each) => each.serves && applies(detail, each) !== before.has(each.path))) {
    const [, group, key] = /^(.*?)\.?([^.]*)$/.exec(field.path);
    if (before.has(field.path)) set(detail, field.path, "");
    else if (get(detail, field.path) === undefined) set(detail, field.path, startOf(detail, group)?.[key] ?? "");
  }
}

// Gives a group its example values, as far as they apply.
export function begin(detail, path) {
  set(detail, path, structuredClone(startOf(detail, path) ?? {}));
  fieldsOf(detail).filter((field) => field.path.startsWith(`${path}.`) && !applies(detail, field)).forEach((field) => set(detail, field.path, ""));
}

export const shortLabel = (field) => field.label.replace(/;.*/, "");
