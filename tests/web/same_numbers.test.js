// The browser has 32-bit sizes and longs, another C++ library, other sines and another GMP. No result may show it.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { runInBrowser, runOnDesktop } from "./command_line.js";
import { desktop, root, startChromium } from "./support.js";

const browser = await startChromium();
after(() => browser.close());

const printedBy = (...words) => desktop(words, { encoding: "utf8" }).stdout;
const wordsOf = (line) => line.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'(.*)'$/, "$1"));
const ids = JSON.parse(printedBy("list", "--format", "json")).algorithms.map(({ id }) => id);
const examples = [...printedBy("trace", "--help").matchAll(/^ {2}rasterscope trace (.*)$/gm)].map((match) =>
  wordsOf(match[1]),
);
const traced = (words, ...flags) => ({ words: ["trace", ...words, ...flags] });

/** At least the share `succeeding` of them must succeed, or equal refusals would pass for equal results. */
async function assertSame(runs, succeeding = 1, textOf = JSON.stringify) {
  const [theirs, ours] = [await runInBrowser(browser, runs), runOnDesktop(runs)];
  const differing = runs.map((_, i) => i).filter((i) => textOf(theirs[i]) !== textOf(ours[i]));
  const list = differing.map((i) => runs[i].words.join(" ").slice(0, 150)).join("\n");
  if (differing.length > 0) {
    const [a, b] = [theirs, ours].map((results) => textOf(results[differing[0]]));
    const at = Math.max([...a].findIndex((c, i) => c !== b[i]) - 100, 0);
    assert.fail(
      `${differing.length} of ${runs.length} differ:\n${list}\nbrowser: ${a.substr(at, 300)}\ndesktop: ${b.substr(at, 300)}`,
    );
  }
  const refused = ours.filter(({ status }) => status === 2);
  assert.ok(
    runs.length > 0 && refused.length <= (1 - succeeding) * runs.length,
    refused.map(({ errors }) => errors).join(""),
  );
}

/** Seeded numbers from 0 up to 1. */
function dice(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

test("every algorithm's example has the desktop's trace, worked solution and figure", async () => {
  assert.deepEqual(examples.map(([id]) => id).sort(), ids.toSorted());
  const forms = [["--format", "json"], [], ["--figure", "out.svg"], ["--figure", "out.png", "--step", "1"]];
  await assertSame(examples.flatMap((words) => forms.map((flags) => traced(words, ...flags))));
  await assertSame(
    examples.map((words) => traced(words, "--worked")),
    0.9,
  );
});

test("every lesson has the desktop's frame buffer at each kind of depth", async () => {
  const folder = join(root, "assets/lessons");
  const lessons = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".json"));
  assert.deepEqual(
    ids.filter((id) => !lessons.some((name) => name.endsWith(`-${id}.json`))),
    [],
  );
  const depths = [
    ["mono", "ordered"],
    ["gray3", "floyd-steinberg"],
    ["rgb24", "none"],
    ["indexed4", "none"],
  ];
  await assertSame(
    lessons.flatMap((name) =>
      depths.map(([depth, dither]) => ({
        words: ["render", "in.json", "-o", "out.ppm", "--depth", depth, "--dither", dither],
        files: { "in.json": readFileSync(join(folder, name)) },
      })),
    ),
  );
});

test("numbers past 32 and 64 bits stay exact", async () => {
  const roll = dice(1);
  const runs = [];
  for (const words of examples)
    for (const [scale, shift, places] of [
      [1, 999_999_900, 0],
      [1, -70_000, 0],
      [3.7, 5, 0],
      [2.3, 0, 6],
      [7e7, 0, 0],
      [7e7, 0, 5],
    ]) {
      // Only clippers and transforms take no longer for being large.
      if (scale > 10 && !words.some((word) => /^--(window|clip|pivot|point)$/.test(word))) continue;
      const move = (number) => (Number(number) * scale + shift + (places ? roll() : 0)).toFixed(places);
      const moved = words.map((word, i) =>
        /,/.test(word) && !/^--(radius|rotate)$/.test(words[i - 1]) ? word.replace(/-?\d+/g, move) : word,
      );
      runs.push(traced(moved, "--format", "json"), traced(moved, "--worked"));
    }
  await assertSame(runs, 0.6);
});

test("sines, and the order of equal things in a long list, are the desktop's", async () => {
  const roll = dice(2);
  const points = (count, reach) =>
    Array.from({ length: count }, () => `${Math.floor(reach * roll())},${Math.floor(reach * roll())}`);
  const angle = () => (720 * roll() - 360).toFixed(2);
  const runs = [];
  for (let round = 0; round < 12; ++round) {
    for (const id of ids.filter((id) =>
      /^(ordered-edge-list|(scanline|edge|fence|edge-flag)-fill|classify-polygon)$/.test(id),
    ))
      runs.push([id, ...points(60, 12), ...(/^(ord|scan)/.test(id) && round % 2 ? ["--rule", "nonzero"] : [])]);
    runs.push(
      ["sutherland-hodgman", ...points(40, 30), "--window", "5,5,20,22"],
      ["trigonometric-circle", "0,0", "--radius", `${20 + 37 * round}`],
      ["midpoint-circle", "0,0", "--radius", "40", "--arc", `${angle()},${angle()}`],
      ["circle-clip", ...points(1, 9), "--radius", `${7 + round}`, "--window", "-3,-8,11,9"],
      ["transform", ...points(4, 99), "--rotate", angle(), "--pivot", "3,1"],
      ["wireframe", "cube", "--size", "30", "--rotate", [angle(), angle(), angle()].join(), "--distance", "99"],
      ["stroke-glyph", "S", "--size", "50", "--slant", `${3 * round}`],
    );
  }
  // At these angles a point can fall on a half, where the last bit of a sine would pick the pixel.
  for (let degrees = 15; degrees < 360; degrees += 15)
    runs.push(
      ["transform", ...points(6, 9), "--rotate", `${degrees}`],
      ["trigonometric-circle", "0,0", "--radius", `${degrees / 15}`, "--angle-step", "7.5"],
      ["midpoint-circle", "0,0", "--radius", "17", "--arc", `${degrees},${2 * degrees}`],
    );
  // The two libraries' sines may differ in their last bit, which shows only in JSON's unrounded decimals.
  await assertSame(runs.map((words) => traced(words)));
  const rounded = (result) => JSON.stringify(result).replace(/\d+\.\d{11,}/g, (number) => Number(number).toFixed(9));
  await assertSame(
    runs.map((words) => traced(words, "--format", "json")),
    1,
    rounded,
  );
});

test("a seed gives the desktop's worksheet, and its answers get the desktop's verdicts", async () => {
  const sheet = ["worksheet", ...ids, "--count", `${2 * ids.length}`, "--seed", "5", "--format", "json"];
  await assertSame([{ words: sheet }]);
  const roll = dice(3);
  const slip = (text) => text.replace(/\d+/g, (number) => (roll() < 0.02 ? Number(number) + 2 : number));
  const checks = JSON.parse(printedBy(...sheet)).problems.flatMap(({ question, solution }) =>
    [solution, slip(solution)].map((answer) => ({
      words: ["check", question, "--answer", "in.txt", "--format", "json"],
      files: { "in.txt": answer },
    })),
  );
  await assertSame(checks, 0.5);
});

test("pictures and fonts from files give the desktop's pixels", async () => {
  const fonts = [
    "truetype/jetbrains-mono/JetBrainsMono-Regular.ttf",
    "opentype/inter/Inter-Regular.otf",
    "X11/misc/9x15.pcf.gz",
  ];
  const lettered = fonts.flatMap((font) =>
    [11, 24].map((size) => ({
      words: ["render", "in.json", "-o", "out.png"],
      files: {
        "a.font": readFileSync(`/usr/share/fonts/${font}`),
        "in.json": JSON.stringify({ shapes: [{ type: "text", at: [2, 40], text: "Rag é8", font: "a.font", size }] }),
      },
    })),
  );
  const page = await browser.newPage({ viewport: { width: 90, height: 60 } });
  await page.setContent("<body style='background: linear-gradient(red, cyan)'>JPEG");
  const pictures = [await page.screenshot({ type: "jpeg" }), await page.screenshot({ type: "png" })];
  await assertSame([
    ...lettered,
    ...pictures.map((bytes) => ({ words: ["render", "in", "-o", "out.png"], files: { in: bytes } })),
  ]);
});
