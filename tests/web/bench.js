// Runs tests/bench/platform_bench.cpp on the desktop and in Chromium by turns, and prints the ratios.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { withBlankPage } from "./command_line.js";
import { root, startChromium } from "./support.js";

const rounds = 5;
const browser = await startChromium();
const [native, wasm] = await withBlankPage(browser, async (page) => {
  await page.evaluate(async () => {
    const create = (await import("./platform_bench.js")).default;
    window.program = await create({ print: (line) => window.lines.push(line) });
  });
  const lines = [[], []];
  for (let round = 0; round < rounds; ++round) {
    lines[0].push(
      ...execFileSync(join(root, "build/release/tests/bench/platform_bench"), { encoding: "utf8" }).trim().split("\n"),
    );
    lines[1].push(...(await page.evaluate(() => ((window.lines = []), window.program.callMain([]), window.lines))));
  }
  return lines.map((all) => all.map((line) => line.split("\t")));
});

console.log(`Chromium ${browser.version()}\n${"".padEnd(32)}  desktop   browser   ratio`);
const ratios = [...new Set(native.map(([title]) => title))].map((title) => {
  const rows = [native, wasm].map((all) => all.filter((row) => row[0] === title));
  assert.equal(rows[1][0][2], rows[0][0][2], `${title}: the two did not do the same work`);
  const [ours, theirs] = rows.map((own) => Math.min(...own.map((row) => Number(row[1]))));
  console.log(
    `${title.padEnd(32)}${ours.toFixed(1).padStart(6)} ms ${theirs.toFixed(1).padStart(6)} ms ${(theirs / ours).toFixed(2).padStart(6)}x`,
  );
  return theirs / ours;
});
console.log(`Geometric mean: ${(ratios.reduce((a, b) => a * b) ** (1 / ratios.length)).toFixed(2)}x`);
await browser.close();
