import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { PNG } from "pngjs";
import { clippedLine, ground, placesIn, red } from "./scenes.js";
import {
  desktop,
  eventually,
  laptop,
  problemLink,
  root,
  sceneIn,
  sceneLink,
  scratchFolder,
  testsOn,
} from "./support.js";

const test = await testsOn({ ...laptop, permissions: ["clipboard-read", "clipboard-write"] });
const pastTheList = 220;
const question = "Find the pixels from (20,10) to (30,18) by Bresenham";
const clipboardOf = (tab) => tab.page.evaluate(() => navigator.clipboard.readText());
const putOnClipboard = (tab, text) => tab.page.evaluate((text) => navigator.clipboard.writeText(text), text);
const spheres = readFileSync(join(root, "assets/images/spheres.png"));

test("a link opens at its step, the address follows the work, and Back goes back", async ({ open }) => {
  const tab = await open(`${problemLink(question)}&step=4`);
  await tab.says(/Step 4 of 11\. d = 14 is above 0, so x and y both step: \(24, 13\)/);
  await tab.picture("laptop-problem");
  await tab.press("ArrowRight");
  await tab.isAt(/#problem=Find.*&step=5$/);
  await tab.press("Alt+Shift+KeyK");
  assert.equal(await clipboardOf(tab), tab.page.url());

  await tab.press("Alt+Shift+KeyL");
  await tab.page.keyboard.type("circle of radius 7 by the midpoint method\n");
  await tab.says(/Midpoint circle/);
  await tab.press("Alt+Shift+Digit2");
  await tab.isAt(/#problem=circle%20of%20radius%207.*&view=depths$/);
  await tab.page.goBack();
  await tab.says(/Midpoint circle, in the draw view/);
  await tab.page.goBack();
  await tab.says(/Step 5 of 11/);
  await tab.page.goForward();
  await tab.says(/Midpoint circle/);
  await tab.follow("lesson=liang-barsky&step=2");
  await tab.says(/Liang-Barsky.*Step 2 of/s);
});

test("a bad, huge or hostile link gets a message and a working page", async ({ open }) => {
  const tab = await open("scene=AAAA");
  await tab.complains(/cannot be opened.*damaged/);
  const markup = "<img src=x onerror=alert(1)>";
  for (const [fragment, message] of [
    [`scene=${deflateSync(Buffer.alloc(300 << 20, " ")).toString("base64url")}`, /inflates past the limit of 4 MiB/],
    [sceneLink({ framebuffer: { width: 99999 } }), /width.*8,192/],
    [sceneLink(clippedLine).slice(0, -9), /cut short/],
    [`problem=${"1".repeat(600_000)}`, /limit of 500,000 characters/],
    [problemLink("flood-fill --grid /dev/stdin --seed 1,1"), /stdin/],
    [`lesson=${encodeURIComponent(markup)}`, /lesson "<img src=x/],
    ["lesson=arc&step=9999", /opened without a part.*step.*9,?999/],
    ["lesson=arc&shape=7", /opened without a part.*no shape 7/],
    ["lessen=arc", /cannot be opened.*"lesson"/],
  ]) {
    await tab.follow(fragment);
    await tab.complains(message);
  }
  await tab.follow(sceneLink({ ...clippedLine, lesson: { title: markup, text: markup } }));
  await tab.says(/<img src=x/);
  assert.equal(await tab.page.locator("img").count(), 0);
  await tab.follow(`${problemLink(question)}&step=1`);
  await tab.says(/Step 1 of 11/);
});

test("a dragged clip window cuts the line, and the work outlives a reload and a closed tab", async ({ open }) => {
  const tab = await open(sceneLink(clippedLine));
  const at = await placesIn(tab);
  assert.ok((await tab.picture()).find(red, pastTheList).right < at(17, 12)[0]);
  await tab.drag(at(7, 20), at(22, 20));
  await eventually(() => assert.deepEqual(sceneIn(tab.page.url()).windows[0].rect, [19, 4, 31, 20]));
  const lit = (await tab.picture("laptop-clipping")).find(red, pastTheList);
  assert.ok(lit.left > at(18, 12)[0] && lit.right > at(31, 12)[0]);

  await tab.reload();
  assert.equal(await tab.page.title(), "Untitled* - rasterscope");
  await tab.press("ArrowRight");
  await tab.says(/Step 1 of/); // No question is in the way.

  const other = await open("lesson=arc");
  await other.press("ArrowRight");
  await other.says(/Step 1 of/); // Nor is one tab's work offered to another.
  await tab.page.close();
  await eventually(async () => assert.deepEqual((await other.page.evaluate(() => navigator.locks.query())).held, []));
  const later = await open();
  await later.says(/closed before a scene was saved/);
  await later.press("Enter");
  await eventually(() => assert.deepEqual(sceneIn(later.page.url()).windows[0].rect, [19, 4, 31, 20]));
});

test("four depths show one colour each in its own way", async ({ open }) => {
  const scene = {
    framebuffer: { width: 8, height: 6, background: "#c89664" },
    compare: ["mono", "gray2", "gray4", "rgb24"],
  };
  const tab = await open(`${sceneLink(scene)}&view=depths`);
  const picture = await tab.picture("laptop-depths");
  for (const color of [0xffffff, 0xaaaaaa, 0x999999, 0xc89664])
    assert.ok(picture.find(color).count > 20_000, color.toString(16));
});

test("a glyph is picked, edited and copied, and a dropped font is used", async ({ open }) => {
  const tab = await open("view=characters");
  const copied = async () => {
    await tab.page.mouse.click(1168, 92);
    return clipboardOf(tab);
  };
  await tab.press("g");
  const before = await copied();
  assert.match(before, /0x/);
  await tab.says(/Copied "g" as a C array/);
  await tab.page.mouse.click(1100, 260);
  await eventually(() => assert.ok(Object.values(sceneIn(tab.page.url()).glyphs)[0].g));
  await tab.picture("laptop-characters");
  const edited = await copied();
  assert.notEqual(edited, before);
  await tab.drop("9x15.pcf.gz", readFileSync("/usr/share/fonts/X11/misc/9x15.pcf.gz"));
  await tab.says(/The font is now 9x15/);
  assert.notEqual(await copied(), edited);
});

test("text is pasted into the problem bar and the Check box, and copied out", async ({ open }) => {
  const tab = await open();
  await tab.isTyping();
  await putOnClipboard(tab, "DDA from (2, 3)\r\nto (6, 5) × once");
  await tab.press("Control+v", "Control+a", "Control+x");
  assert.equal(await clipboardOf(tab), "DDA from (2, 3)  to (6, 5) × once");

  // With no field to take it, it goes to the bar.
  await putOnClipboard(tab, "DDA from (2, 3) to (6, 5)");
  await tab.press("Escape", "Control+v");
  await tab.isTyping();
  await tab.press("Enter");
  await tab.isAt(/#problem=DDA%20from/);

  await tab.follow(`${problemLink("dda-line 2,3 6,5")}&tab=check`);
  await tab.says(/Type or paste your own answer/);
  await tab.page.mouse.click(900, 250);
  await putOnClipboard(tab, "x\ty\n2\t3\n3\t4\n4\t4\n5\t5\n6\t9\n");
  await tab.press("Control+v");
  await tab.says(/ 9\b.* 5\b|5\b.* 9\b/);
  await tab.press("Backspace", "Backspace", "5");
  await tab.says(/Right/);
  await tab.picture("laptop-check");
  await tab.reload();
  await tab.says(/Right.*typed here before/s);
});

test("files are opened and dropped, and downloads are the desktop's", async ({ open }) => {
  const tab = await open("lesson=arc");
  const scene = {
    framebuffer: { depth: "gray2" },
    shapes: [{ type: "image", path: "scène 1.png" }, ...clippedLine.shapes],
  };
  await tab.choose(() => tab.press("Control+o"), ["scène 1.png", spheres], ["mine.json", JSON.stringify(scene)]);
  await tab.says(/^mine\.json/);
  const cwd = scratchFolder();
  const saved = await tab.download(() => tab.press("Control+s"));
  assert.equal(saved.name, "mine.json");
  writeFileSync(join(cwd, saved.name), saved.bytes);
  writeFileSync(join(cwd, "scène 1.png"), spheres);
  assert.equal(desktop(["render", "mine.json", "-o", "out.png"], { cwd }).status, 0);
  const exported = await tab.download(() => tab.press("Alt+Shift+KeyE", "Enter"));
  assert.deepEqual(PNG.sync.read(exported.bytes).data, PNG.sync.read(readFileSync(join(cwd, "out.png"))).data);

  await tab.follow(problemLink(question));
  await tab.says(/Bresenham line/);
  await tab.page.mouse.click(1236, 89);
  const figure = await tab.download(() => tab.press("Enter"));
  desktop(["trace", question, "--figure", "out.svg"], { cwd });
  assert.equal(figure.bytes.toString(), readFileSync(join(cwd, "out.svg"), "utf8"));
  await tab.page.mouse.click(1175, 89);
  await tab.page.mouse.click(1200, 233);
  const table = await tab.download(() => tab.press("Enter"));
  assert.deepEqual(table, {
    name: "bresenham-line.csv",
    bytes: Buffer.from(`\ufeff${desktop(["trace", question, "--format", "csv"]).stdout}`),
  });

  await tab.drop("broken.json", '{"shapes": [7]}');
  await tab.complains(/broken\.json.*shapes\[0\]/);
  await tab.drop("LINE.C", "main() {}");
  await tab.complains(/needs a compiler/);
  await tab.drop("photo.png", spheres);
  await eventually(() => assert.equal(sceneIn(tab.page.url()).shapes[0].path, "photo.png"));
  await tab.reload();
  await tab.says(/step 1 of/);
  await tab.complains(/^$/);
});

test("a link's missing picture can be supplied, and the rest of its scene stays", async ({ open }) => {
  const tab = await open(sceneLink({ shapes: [{ type: "image", path: "../pictures/p.png" }, ...clippedLine.shapes] }));
  await tab.complains(/p\.png.*If you have the file, open it now/);
  await tab.choose(() => tab.press("Control+o"), ["p.png", spheres]);
  await tab.says(/now has the files/);
  await eventually(() =>
    assert.deepEqual(
      sceneIn(tab.page.url()).shapes.map(({ type, path }) => path ?? type),
      ["p.png", "line"],
    ),
  );
});

test("a link to practice gives nothing away, and a click keeps the question's own words", async ({ open }) => {
  const tab = await open(`${problemLink(question)}&tab=practise`);
  await tab.says(/Step 0 of 11.*\?/s);
  await tab.isAt(/Bresenham&tab=practise$/);
  await tab.follow(problemLink(question));
  await tab.page.mouse.click(200, 150);
  await tab.press("ArrowRight");
  await tab.isAt(/#problem=Find.*&step=1$/);
});

test("long work shows its progress and can be cancelled", async ({ open }) => {
  const shapes = Array.from({ length: 5000 }, (_, i) => ({
    type: "fill",
    seed: [1, 1],
    color: i % 2 ? "#fff" : "#000",
  }));
  const tab = await open(
    sceneLink({
      framebuffer: { width: 2000, height: 2000, depth: "mono" },
      shapes: [...shapes, ...clippedLine.shapes],
    }),
  );
  await tab.says(/Drawing… Esc cancels/);
  // A marker for each seed is more corners than 16 bits can count. The last of them make the steps' background.
  assert.equal((await tab.picture("laptop-progress")).find(0x1c1f26, 1270).bottom, 690);
  await tab.press("Escape");
  await tab.says(/Drawing was cancelled/);
});

const oneLongFill = sceneLink({
  framebuffer: { width: 8192, height: 8192, depth: "mono" },
  shapes: [{ type: "fill", seed: [1, 1], algorithm: "flood-fill", connect: 8 }, ...clippedLine.shapes],
});

test("work is cancelled in the middle of one shape, and the program goes on", async ({ open }) => {
  const tab = await open(oneLongFill);
  await tab.says(/Drawing… Esc cancels/);
  await tab.press("Escape");
  await tab.says(/Drawing was cancelled/);
  await tab.follow(problemLink("dda 1,1 5,3"));
  await tab.says(/DDA line/);
});

test("a browser that cannot pause work asks whether to go on", async ({ open, context }) => {
  await context.addInitScript(() => {
    delete WebAssembly.Suspending;
    window.confirm = (question) => ((window.question = question), false);
    // Its three seconds pass at once.
    const now = performance.now.bind(performance);
    performance.now = () => now() * 10;
  });
  const tab = await open(oneLongFill);
  await tab.says(/Drawing was cancelled/);
  assert.match(await tab.page.evaluate(() => window.question), /taking long/);
});

test("a font in KOI8-R draws its own letters", async ({ open }) => {
  const font = `COMMENT first\nSTARTFONT 2.1\nFONT a\nSIZE 4 75 75\nFONTBOUNDINGBOX 8 1 0 0\nSTARTPROPERTIES 4
FONT_ASCENT 4\nFONT_DESCENT 0\nCHARSET_REGISTRY "KOI8"\nCHARSET_ENCODING "R"\nENDPROPERTIES\nCHARS 1\nSTARTCHAR ZHE
ENCODING 246\nSWIDTH 500 0\nDWIDTH 8 0\nBBX 8 1 0 0\nBITMAP\nFF\nENDCHAR\nENDFONT`;
  const text = { type: "text", text: "Ж", at: [4, 4], size: 4, font: "a.bdf", color: "#ff0000" };
  const tab = await open(sceneLink({ framebuffer: clippedLine.framebuffer, shapes: [text] }));
  await tab.drop("a.bdf", font);
  await tab.says(/now has the files/);
  const box = (await tab.picture()).find(red, pastTheList);
  assert.equal(Math.round((box.right - box.left) / (box.bottom - box.top)) >= 7, true);
});

test("a buffer larger than a phone's textures shows, and comes back with a lost context", async ({ open }) => {
  const framebuffer = { width: 8192, height: 4200, depth: "rgb3" };
  const corner = {
    type: "polygon",
    points: [
      [7000, 3000],
      [8191, 3000],
      [8191, 4199],
      [7000, 4199],
    ],
    color: "#ff0000",
  };
  const tab = await open(`${sceneLink({ framebuffer, shapes: [corner, { type: "point", at: [0, 0] }] })}`);
  const before = await eventually(async () => {
    const box = (await tab.picture()).find(red, pastTheList);
    // The whole square is about 99 pixels each way, and it comes a few tiles at a time.
    assert.ok(box.count > 9690 && box.left > 800 && box.bottom < 300);
    return box;
  });
  await tab.page.evaluate(() =>
    (window.loser = document
      .getElementById("screen")
      .getContext("webgl2")
      .getExtension("WEBGL_lose_context")).loseContext(),
  );
  await tab.says(/reset its graphics/, "status");
  await tab.page.evaluate(() => window.loser.restoreContext());
  await tab.ready();
  await eventually(async () => assert.deepEqual((await tab.picture()).find(red, pastTheList), before));
  tab.faults = tab.faults.filter((fault) => !fault.includes("CONTEXT_LOST_WEBGL"));
});

test("the browser keeps its shortcuts, and at rest nothing is drawn", async ({ open }) => {
  const tab = await open(sceneLink(clippedLine));
  const taken = await tab.page.evaluate(() =>
    [..."lrtnwdfp12+-0"]
      .map((key) => ({ key, ctrlKey: true }))
      .concat([
        { key: "F5" },
        { key: "F12" },
        { key: "Tab" },
        { key: "ArrowLeft", altKey: true },
        { key: "z", ctrlKey: true },
      ])
      .filter(
        (keys) =>
          !document.body.dispatchEvent(new KeyboardEvent("keydown", { ...keys, bubbles: true, cancelable: true })),
      ),
  );
  assert.deepEqual(taken, [{ key: "z", ctrlKey: true }]);
  assert.ok((await tab.picture()).find(ground).count > 0);
  await tab.page.evaluate(() => {
    const ask = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => ((window.frameCount += 1), ask(callback));
  });
  const framesInOneSecond = () =>
    tab.page.evaluate(
      () => new Promise((resolve) => ((window.frameCount = 0), setTimeout(() => resolve(window.frameCount), 1000))),
    );
  await tab.press("Space");
  assert.ok((await framesInOneSecond()) > 0);
  await tab.press("Escape");
  await eventually(async () => assert.equal(await framesInOneSecond(), 0));
});

test("the first visit is under 2 MB gzipped", async ({ open, host }) => {
  const tab = await open();
  await tab.page.evaluate(() => navigator.serviceWorker.ready);
  const bytes = host.log.reduce((sum, { name }) => sum + gzipSync(readFileSync(join(host.folder, name))).length, 0);
  console.log(
    `The first visit is ${bytes} bytes gzipped, and ${host.log.reduce((sum, { size }) => sum + size, 0)} from a host that compresses nothing.`,
  );
  assert.ok(bytes < 2_000_000);
});
