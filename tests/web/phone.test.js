import assert from "node:assert/strict";
import { clippedLine, ground, placesIn, red } from "./scenes.js";
import { eventually, phone, sceneIn, sceneLink, testsOn } from "./support.js";

const test = await testsOn(phone);
const tap = (tab, x, y) => tab.touch([[x, y]]);

test("a finger takes a handle from beside it, and two fingers zoom and pan", async ({ open }) => {
  const tab = await open(sceneLink(clippedLine));
  assert.deepEqual(
    await tab.page.evaluate(() => ["width", "height"].map((side) => document.getElementById("screen")[side])),
    [1170, 2532],
  );
  const at = await placesIn(tab);
  const [x, y] = at(16, 20);
  await tab.touch([[x + 12, y - 12]], [[x + 40, y]], [at(30, 20)]);
  await eventually(() => assert.deepEqual(sceneIn(tab.page.url()).windows[0].rect, [4, 4, 30, 20]));

  const before = (await tab.picture("phone-clipping")).find(red);
  const address = tab.page.url();
  const middle = at(20, 12);
  const fingers = (apart, down) => [-apart, apart].map((aside) => [middle[0] + aside, middle[1] + down]);
  await tab.touch(fingers(120, 0).slice(0, 1), fingers(120, 0), fingers(90, 20), fingers(60, 40));
  const after = (await tab.picture()).find(red);
  assert.ok(Math.abs((after.right - after.left) / (before.right - before.left) - 0.5) < 0.08);
  assert.ok(Math.abs(after.top - before.top - 40) < 8);
  assert.equal(tab.page.url(), address);
});

test("the problem bar and the Check box take a phone's keyboard, with its corrections", async ({ open, context }) => {
  const tab = await open(sceneLink(clippedLine));
  assert.notEqual(await tab.page.evaluate(() => document.activeElement.tagName), "TEXTAREA");
  // A phone shows its keyboard only for a focus that is taken while the touch is being handled.
  await tab.page.evaluate(() => addEventListener("pointerup", () => (window.focused = document.activeElement.tagName)));
  const tapsField = async (x, y) => {
    await tap(tab, x, y);
    assert.equal(await tab.page.evaluate(() => window.focused), "TEXTAREA");
  };
  await tapsField(100, 65);
  await tab.press("Control+a", "Backspace");
  const keyboard = await context.newCDPSession(tab.page);
  for (const text of ["B", "Brs", "Brse", "Bresenham"])
    await keyboard.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await keyboard.send("Input.insertText", { text: "Bresenham " });
  for (const text of ["(1,1) to (4,3)", "x"]) await keyboard.send("Input.insertText", { text });
  await tab.page.evaluate(() => document.execCommand("delete"));
  await tab.press("Enter");
  await tab.isAt(/#problem=Bresenham%20%281,1%29%20to%20%284,3%29$/);
  await tab.picture("phone-problem");

  await tab.follow(`${new URL(tab.page.url()).hash}&tab=check`);
  await tab.says(/Type or paste/);
  await tapsField(200, 520);
  await tab.page.setViewportSize({ width: 390, height: 480 }); // The keyboard's share.
  for (const text of ["(1,1) (2,2)", "\n", "(3,2) (4,3)"]) await keyboard.send("Input.insertText", { text });
  await tab.says(/Right/);
  const box = await tab.page.locator("#keyboard").boundingBox();
  assert.ok(box.height > 80 && box.y + box.height < 480);
  await tab.picture("phone-check");
});

test("held sideways with its keyboard up, a phone still shows the Check box", async ({ open }) => {
  const tab = await open("problem=dda-line%202,3%2012,7&tab=check");
  await tab.page.setViewportSize({ width: 844, height: 390 });
  await tab.picture();
  await tap(tab, 400, 250);
  await tab.page.setViewportSize({ width: 844, height: 190 });
  await eventually(async () => {
    const box = await tab.page.locator("#keyboard").boundingBox();
    assert.ok(box.height > 100 && box.y + box.height <= 190);
  });
});

test("Present on an upright phone gives the picture the whole width", async ({ open }) => {
  const tab = await open(`${sceneLink(clippedLine)}&step=1`);
  await tab.says(/Step 1 of/);
  const before = (await tab.picture()).find(ground);
  await tab.press("Alt+Shift+KeyP");
  const after = (await tab.picture("phone-present")).find(ground);
  assert.notEqual(after.top, before.top);
  assert.ok(after.right - after.left > 300);
});

test("a finger scrolls a list without picking from it, and every view folds", async ({ open }) => {
  const tab = await open(sceneLink(clippedLine));
  await tap(tab, 185, 22);
  await tab.touch([[200, 780]], [[200, 700]], [[200, 100]]);
  await tab.picture("phone-lessons");
  await tab.isAt(/#scene=/);
  await tap(tab, 200, 300);
  await tab.isAt(/#lesson=(?!.*line|set-pixel|.*circle)/);

  for (const view of ["depths", "characters", "hardware"]) {
    await tab.follow(`${sceneLink(clippedLine)}&view=${view}`);
    await tab.says(new RegExp(`${view} view`));
    const shown = (await tab.picture(`phone-${view}`)).find(ground);
    assert.ok(view === "characters" || (shown.count > 0 && shown.right < 390));
  }
});
