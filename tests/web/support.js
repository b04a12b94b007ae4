// What the browser tests share: Chromium, the site in a sub-folder, and a page that is worked as a user would.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { deflateSync, inflateSync } from "node:zlib";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";
import { serve } from "./serve.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const siteFolder = join(root, "build/web/site");
export const laptop = { viewport: { width: 1280, height: 720 } };
export const phone = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };

export function startChromium(flags = []) {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.RASTERSCOPE_CHROMIUM ?? onPath.find(existsSync);
  return chromium.launch({ executablePath, args: ["--enable-unsafe-swiftshader", "--disable-quic", ...flags] });
}

export const serveSite = (folder = siteFolder) => serve(folder, { prefix: "/courses/cs 101/tool/" });

/** A folder that goes when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "rasterscope-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The desktop program. */
export function desktop(words, options = {}) {
  return spawnSync(join(root, "build/release/rasterscope"), words, { maxBuffer: 1 << 30, ...options });
}

export const problemLink = (words) => `problem=${encodeURIComponent(words)}`;
export const sceneLink = (scene) => `scene=${deflateSync(JSON.stringify(scene)).toString("base64url")}`;
export const sceneIn = (url) => JSON.parse(inflateSync(Buffer.from(/scene=([\w-]+)/.exec(url)[1], "base64url")));

/** Tries `check` until it stops throwing. */
export async function eventually(check) {
  for (const deadline = Date.now() + 30_000; ; await new Promise((resolve) => setTimeout(resolve, 50))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Makes tests that each get a browser profile of their own, and fail on any fault in a tab that they open. */
export async function testsOn(device) {
  const browser = await startChromium();
  after(() => browser.close());
  return (title, body) =>
    test(title, { timeout: 180_000 }, async () => {
      const [host, context] = [await serveSite(), await browser.newContext(device)];
      const tabs = [];
      const open = async (fragment) => tabs[tabs.push(await Tab.open(context, host, fragment)) - 1];
      try {
        await body({ open, host, context });
        assert.deepEqual(
          tabs.flatMap((tab) => tab.faults),
          [],
        );
      } finally {
        await context.close();
        host.close();
      }
    });
}

/** One tab. `faults` collects the console's errors and warnings, and requests to any other place. */
export class Tab {
  faults = [];

  static async open(context, host, fragment = "") {
    const tab = new Tab();
    const page = (tab.page = await context.newPage());
    // Playwright starts to catch choosers some time after the first listener is added, and a key can overtake that.
    page.on("filechooser", (chooser) => (tab.chooser = chooser));
    page.on("pageerror", (error) => tab.faults.push(error.message));
    page.on("console", (message) => {
      // The software renderer says this when a screenshot is taken.
      if (["error", "warning"].includes(message.type()) && !/GPU stall due to ReadPixels/.test(message.text()))
        tab.faults.push(message.text());
    });
    page.on(
      "request",
      (request) =>
        request
          .url()
          .replace(/^blob:.*/, host.url)
          .startsWith(host.url) || tab.faults.push(request.url()),
    );
    await page.goto(host.url + (fragment && `#${fragment}`));
    await tab.ready();
    return tab;
  }

  async ready() {
    await this.page.locator("#cover").waitFor({ state: "hidden" });
    await this.says(/view\./);
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  /** What a screen reader is given. */
  says(pattern, id = "narration") {
    return eventually(async () => assert.match((await this.page.locator(`#${id}`).allInnerTexts())[0], pattern));
  }

  complains(pattern) {
    return this.says(pattern, "alert");
  }

  isAt(pattern) {
    return eventually(() => assert.match(this.page.url(), pattern));
  }

  async follow(fragment) {
    await this.page.evaluate((fragment) => (location.hash = fragment), fragment);
  }

  isTyping() {
    return eventually(async () =>
      assert.equal(await this.page.evaluate(() => document.activeElement.tagName), "TEXTAREA"),
    );
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async drag(from, to) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 3 });
    await this.page.mouse.up();
  }

  /**
   * Each of `moments` has the places of the fingers that are down. They then all lift. The moments carry their own
   * times, or a slow machine would turn a tap into a hold.
   */
  async touch(...moments) {
    this.session ??= await this.page.context().newCDPSession(this.page);
    const start = Date.now() / 1000;
    let count = 0;
    for (const [moment, places] of [...moments, []].entries()) {
      const type = places.length > count ? "touchStart" : places.length ? "touchMove" : "touchEnd";
      count = places.length;
      await this.session.send("Input.dispatchTouchEvent", {
        type,
        timestamp: start + moment / 1000,
        touchPoints: places.map(([x, y], id) => ({ x, y, id })),
      });
    }
  }

  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  async choose(action, ...files) {
    this.chooser = undefined;
    await action();
    await eventually(() => assert.ok(this.chooser, "no chooser was opened"));
    await this.chooser.setFiles(
      files.map(([name, buffer]) => ({ name, buffer: Buffer.from(buffer), mimeType: "application/octet-stream" })),
    );
  }

  async drop(name, bytes) {
    await this.page.evaluate(
      ([name, bytes]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        document
          .getElementById("screen")
          .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, [...Buffer.from(bytes)]],
    );
  }

  /** With a name, it is also left in build/web/screenshots, to be looked at. */
  async picture(name) {
    await this.page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    const bytes = await this.page.screenshot({ caret: "initial" });
    if (name) {
      mkdirSync(join(root, "build/web/screenshots"), { recursive: true });
      writeFileSync(join(root, `build/web/screenshots/${name}.png`), bytes);
    }
    return new Picture(bytes, this.page.viewportSize().width);
  }
}

/** A screenshot, asked about in the page's own pixels. */
class Picture {
  constructor(bytes, width) {
    this.png = PNG.sync.read(bytes);
    this.scale = this.png.width / width;
  }

  /** The box round all that has this colour, such as 0xff0000, right of x = `from`, and how many of the display's pixels do. */
  find(color, from = 0) {
    const box = { left: Infinity, top: Infinity, right: 0, bottom: 0, count: 0 };
    for (let y = 0, i = 0; y < this.png.height; ++y)
      for (let x = 0; x < this.png.width; ++x, i += 4) {
        if (x < from * this.scale || this.png.data.readUIntBE(i, 3) !== color) continue;
        box.left = Math.min(box.left, x / this.scale);
        box.top = Math.min(box.top, y / this.scale);
        box.right = Math.max(box.right, (x + 1) / this.scale);
        box.bottom = (y + 1) / this.scale;
        ++box.count;
      }
    return box;
  }
}
