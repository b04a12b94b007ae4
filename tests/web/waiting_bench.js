// The longest time for which the program holds the page, during each long task.
import { laptop, serveSite, startChromium, Tab } from "./support.js";

const browser = await startChromium();
const host = await serveSite();

/** Smooth, with some noise, as a camera's is. */
async function photo() {
  const page = await browser.newPage();
  const base64 = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 4000, height: 3000 });
    const image = new ImageData(4000, 3000);
    for (let y = 0, i = 0; y < 3000; ++y)
      for (let x = 0; x < 4000; ++x, i += 4) {
        const noise = Math.imul(i, 0x9e3779b1) >>> 28;
        image.data.set([x / 17 + noise, y / 13 + noise, (x + y) / 30 + noise, 255], i);
      }
    canvas.getContext("2d").putImageData(image, 0, 0);
    return canvas.toDataURL("image/jpeg", 0.9).split(",")[1];
  });
  await page.close();
  return Buffer.from(base64, "base64");
}

/** Lines, circles and filled polygons under a clip window. The last is a line. */
function crowdedScene() {
  let seed = 7;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const place = () => [below(1920), below(1080)];
  const makers = [
    () => ({ type: "line", from: place(), to: place() }),
    () => ({ type: "circle", center: place(), radius: 1 + below(60) }),
    ([x, y] = place()) => ({ type: "polygon", points: [0, 1, 2].map(() => [x + below(60), y + below(60)]) }),
  ];
  const shapes = Array.from({ length: 100_000 }, (_, i) => ({ ...makers[i % 3](), color: `#${100 + below(900)}` }));
  return JSON.stringify({
    framebuffer: { width: 1920, height: 1080 },
    windows: [{ rect: [200, 100, 1700, 980] }],
    shapes,
  });
}

/** In the page. The program runs only in these callbacks, and in the promises that they settle. */
function timeCallbacks() {
  const timed = (callback) =>
    async function (...values) {
      const start = performance.now();
      callback.apply(this, values);
      for (let turn = 0; turn < 10; ++turn) await null;
      window.longest = Math.max(window.longest, performance.now() - start);
    };
  const ask = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => ((window.askedAt = performance.now()), ask(timed(callback)));
  const listen = EventTarget.prototype.addEventListener;
  EventTarget.prototype.addEventListener = function (type, callback, options) {
    listen.call(this ?? window, type, timed(callback), options);
  };
  const { set } = Object.getOwnPropertyDescriptor(MessagePort.prototype, "onmessage");
  Object.defineProperty(MessagePort.prototype, "onmessage", {
    set(callback) {
      set.call(this, timed(callback));
    },
  });
}

async function visit(title, name, bytes) {
  const context = await browser.newContext(laptop);
  await context.addInitScript(timeCallbacks);
  const tab = await Tab.open(context, host);
  await tab.press("Escape");
  const time = async (task, action) => {
    const start = await tab.page.evaluate(() => ((window.longest = 0), performance.now()));
    await action();
    await tab.page.waitForFunction(() => performance.now() - window.askedAt > 2000, null, { polling: 200, timeout: 0 });
    const [longest, end] = await tab.page.evaluate(() => [window.longest, window.askedAt]);
    console.log(
      `  ${task.padEnd(34)}${longest.toFixed(0).padStart(6)} ms  of ${((end - start) / 1000).toFixed(1).padStart(5)} s`,
    );
  };
  console.log(title);
  // The file is handed over first, since the test's own way of doing that holds the page.
  await tab.page.evaluate(
    ([name, base64]) => {
      window.dataTransfer = new DataTransfer();
      window.dataTransfer.items.add(new File([Uint8Array.fromBase64(base64)], name));
    },
    [name, Buffer.from(bytes).toString("base64")],
  );
  await time("opening", () =>
    tab.page.evaluate(() => dispatchEvent(new DragEvent("drop", { dataTransfer: window.dataTransfer }))),
  );
  await time("exporting the buffer", () => tab.download(() => tab.press("Alt+Shift+KeyE", "Enter")));
  await time("the first switch to Depths", () => tab.press("Alt+Shift+Digit2"));
  await time("the first switch to Hardware", () => tab.press("Alt+Shift+Digit4"));
  await time("a new problem", () => tab.follow("problem=dda-line 0,0 3999,2999"));
  await time("exporting its figure as a GIF", async () => {
    await tab.page.mouse.click(...figureButton);
    await tab.isTyping();
    await tab.page.keyboard.type("line.gif");
    await tab.download(() => tab.press("Enter"));
  });
  await context.close();
}

const figureButton = [1236, 89];
await visit("The longest hold on the page, with a photo of 4000 x 3000:", "photo.jpg", await photo());
await visit("With a scene of 100,000 shapes:", "crowded.json", crowdedScene());
await browser.close();
host.close();
