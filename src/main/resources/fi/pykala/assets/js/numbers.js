// Numbers as the user's language writes them. The project itself always has a decimal point and no grouping.
import { lang } from "./api.js";

const QUANTITY = /^([-+−–]?)(\d[\d \u00a0\u202f.,]*?|[.,]\d+)([eE][-+]?\d+)?\s*([a-zA-Z°%][^\d]*)?$/;

function plain(digits) {
  const ungrouped = /^\d{1,3}([ \u00a0\u202f]\d{3})+([.,]\d*)?$/.test(digits) ? digits.replace(/\s/g, "") : digits;
  if (lang === "en" && /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(ungrouped)) return ungrouped.replaceAll(",", "");
  // A point is not Finnish, so 1.250 may be anything.
  if (lang === "fi" && /^[1-9]\d{0,2}\.\d{3}$/.test(ungrouped)) return null;
  return /^\d*[.,]?\d*$/.test(ungrouped) ? ungrouped.replace(",", ".").replace(/(\.\d*?)0+$/, "$1").replace(/\.$/, "") || "0" : null;
}

// What was typed, as the project keeps it. A number that cannot be read gets a question mark, and so stays an error.
export function stored(typed) {
  const parts = QUANTITY.exec(typed.trim());
  if (!parts) return typed.trim();
  const [, sign, digits, exponent = "", unit = ""] = parts;
  const number = plain(digits);
  return number === null ? `${typed.trim()}?` : `${sign && sign !== "+" ? "-" : ""}${number}${exponent} ${unit}`.trim();
}

export function shown(value) {
  const text = typeof value === "object" ? "" : String(value ?? "");
  return lang === "fi" && !text.endsWith("?") ? text.replace(".", ",") : text;
}

export const isNumber = (text) => QUANTITY.test(text.trim());

export const threeDecimals = (number) => number?.toLocaleString(lang, { minimumFractionDigits: 3, maximumFractionDigits: 3 }) ?? "";
