// @ts-check
// Numbers between a language's spelling and the project's, which has a decimal point and no grouping.

const QUANTITY = /^([-+−–]?)(\d[\d \u00a0\u202f.,]*?|[.,]\d+)([eE][-+]?\d+)?\s*([a-zA-Z°%][^\d]*)?$/;

/**
 * Digits with a decimal point, or null if they could mean two numbers or none.
 * @param {string} digits
 * @param {string} lang
 */
function plain(digits, lang) {
  const ungrouped = /^\d{1,3}([ \u00a0\u202f]\d{3})+([.,]\d*)?$/.test(digits) ? digits.replace(/\s/g, "") : digits;
  if (lang === "en" && /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(ungrouped)) return ungrouped.replaceAll(",", "");
  // A point is not Finnish, so 1.250 may be anything.
  if (lang === "fi" && /^[1-9]\d{0,2}\.\d{3}$/.test(ungrouped)) return null;
  if (!/^\d*[.,]?\d*$/.test(ungrouped)) return null;
  return (
    ungrouped
      .replace(",", ".")
      .replace(/(\.\d*?)0+$/, "$1")
      .replace(/\.$/, "") || "0"
  );
}

/**
 * What was typed, as the project keeps it. A number that cannot be read gets a question mark, and so stays an error.
 * @param {string} typed
 * @param {string} lang
 */
export function fromTyped(typed, lang) {
  const parts = QUANTITY.exec(typed.trim());
  if (!parts) return typed.trim();
  const [, sign, digits, exponent = "", unit = ""] = parts;
  const number = plain(digits, lang);
  if (number === null) return `${typed.trim()}?`;
  return `${sign && sign !== "+" ? "-" : ""}${number}${exponent} ${unit}`.trim();
}

/**
 * A value of the project, as a field shows it.
 * @param {unknown} value
 * @param {string} lang
 */
export function toShown(value, lang) {
  const text = typeof value === "object" ? "" : String(value ?? "");
  return lang === "fi" && !text.endsWith("?") ? text.replace(".", ",") : text;
}

/** @param {string} text */
export const isNumber = (text) => QUANTITY.test(text.trim());
