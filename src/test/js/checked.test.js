import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const FOLDER = "src/main/resources/fi/pykala/assets/js";

test("every script that biome.json does not leave out has its types checked", () => {
  const { includes } = JSON.parse(readFileSync("biome.json", "utf8")).files;
  const held = readdirSync(FOLDER).filter((name) => !includes.includes(`!${FOLDER}/${name}`));
  assert.ok(held.length > 0);
  for (const name of held) {
    assert.match(readFileSync(`${FOLDER}/${name}`, "utf8"), /^\/\/ @ts-check\r?\n/, name);
  }
});
