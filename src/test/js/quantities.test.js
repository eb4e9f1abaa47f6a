import assert from "node:assert/strict";
import { test } from "node:test";
import { fromTyped, isNumber, toShown } from "../../main/resources/fi/pykala/assets/js/quantities.js";

test("a number is kept with a point and no grouping", () => {
  for (const [typed, lang, kept] of [
    ["12,50", "fi", "12.5"],
    ["1 250,5", "fi", "1250.5"],
    ["1\u00a0250", "fi", "1250"],
    ["1,250", "fi", "1.25"],
    ["1,250", "en", "1250"],
    ["−3,0 kN", "fi", "-3 kN"],
    ["+1.5e3", "en", "1.5e3"],
    ["100", "en", "100"],
    [" C30/37 ", "en", "C30/37"],
  ]) {
    assert.equal(fromTyped(typed, lang), kept, `${typed} in ${lang}`);
  }
});

test("a number in doubt stays an error", () => {
  assert.equal(fromTyped("1.250", "fi"), "1.250?");
  assert.equal(fromTyped("1,2,3", "en"), "1,2,3?");
  assert.equal(toShown("1.250?", "fi"), "1.250?");
});

test("what a field shows is read back as the same number", () => {
  for (const lang of ["en", "fi"]) {
    for (let thousandths = -2000; thousandths <= 2000000; thousandths += 1237) {
      const kept = String(thousandths / 1000);
      assert.equal(fromTyped(toShown(kept, lang), lang), kept);
    }
  }
});

test("a heading is no number", () => {
  assert.deepEqual(["N", "V_L [kN]", "", "5", "-0,5 kNm"].map(isNumber), [false, false, false, true, true]);
});
