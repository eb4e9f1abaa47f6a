// @ts-check
// Numbers in the page's own language.
import { lang } from "./api.js";
import { fromTyped, toShown } from "./quantities.js";

export { isNumber } from "./quantities.js";

/** @param {string} typed */
export const stored = (typed) => fromTyped(typed, lang);

/** @param {unknown} value */
export const shown = (value) => toShown(value, lang);

/** @param {number | null | undefined} number */
export const threeDecimals = (number) =>
  number?.toLocaleString(lang, { minimumFractionDigits: 3, maximumFractionDigits: 3 }) ?? "";
