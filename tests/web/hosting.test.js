import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { eventually, laptop, problemLink, root, scratchFolder, siteFolder, testsOn } from "./support.js";

const test = await testsOn(laptop);
const app = readdirSync(siteFolder).find((name) => name.startsWith("app-"));
const cutOff = (name, response) => response.destroy();
const isKept = (tab) =>
  eventually(async () => assert.ok(await tab.page.evaluate(() => navigator.serviceWorker.controller !== null)));
const versionsIn = (tab) =>
  tab.page.evaluate(() => [
    ...new Set(performance.getEntriesByType("resource").map(({ name }) => /app-\w+/.exec(name)[0])),
  ]);

/** The same site under another version's name. */
function laterSite() {
  const folder = scratchFolder();
  cpSync(siteFolder, folder, { recursive: true });
  renameSync(join(folder, app), join(folder, "app-later"));
  for (const name of ["index.html", "service-worker.js"])
    writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replaceAll(app, "app-later"));
  return folder;
}

test("after one visit it works with no network, and an update is taken whole or not at all", async ({ open, host }) => {
  const first = await open();
  await isKept(first);
  await first.page.close();
  host.meddle = cutOff;
  const tab = await open(`${problemLink("dda-line 0,0 5,2")}&step=3`);
  await tab.says(/Step 3 of 6/);

  // The host has the new version but for one file.
  const update = () =>
    tab.page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (installing && !/activated|redundant/.test(installing.state))
        await new Promise((resolve) => (installing.onstatechange = resolve));
    });
  host.folder = laterSite();
  host.meddle = (name, response) => name.endsWith("store.js") && response.writeHead(404).end();
  await update();
  host.meddle = cutOff;
  await tab.reload();
  assert.deepEqual(await versionsIn(tab), [app]);

  host.meddle = () => false;
  await tab.reload();
  assert.deepEqual(await versionsIn(tab), ["app-later"]);
  await update();
  await eventually(async () =>
    assert.deepEqual(await tab.page.evaluate(() => caches.keys()), [`${host.url}app-later/`]),
  );
  host.meddle = cutOff;
  await tab.reload();
  assert.deepEqual(await versionsIn(tab), ["app-later"]);
});

test("a progress bar shows while it loads, and a host may declare the program as gzipped", async ({
  host,
  context,
}) => {
  let sendRest;
  host.meddle = (name, response) => {
    if (!name.endsWith(".gz")) return false;
    const bytes = readFileSync(join(siteFolder, name));
    response.setHeader("Content-Encoding", "gzip").write(bytes.subarray(0, 200_000));
    sendRest = () => response.end(bytes.subarray(200_000));
    return true;
  };
  const page = await context.newPage();
  await page.goto(host.url);
  await eventually(async () => {
    const position = await page.locator("progress:visible").evaluate((bar) => bar.position);
    assert.ok(position > 0 && position < 1);
  });
  sendRest();
  await page.locator("#cover").waitFor({ state: "hidden" });
});

test("with no WebGL 2, or no program, a plain message says so", async ({ host, context }) => {
  const page = await context.newPage();
  host.meddle = (name, response) => name.endsWith(".gz") && response.writeHead(404).end();
  await page.goto(host.url);
  await page.getByText(/could not be loaded: the server answered 404/).waitFor();
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.reload();
  await page.getByText(/WebGL 2, and this browser has none/).waitFor();
});

test("a program that fails starts again without the link, and says why", async ({ open }) => {
  const tab = await open("lesson=arc");
  await tab.page.evaluate(() => {
    WebGL2RenderingContext.prototype.drawElements = () => {
      throw new Error("a made-up fault");
    };
  });
  await tab.page.mouse.move(5, 5);
  await tab.complains(/had to start again: a made-up fault/);
  assert.doesNotMatch(tab.page.url(), /#/);
});

test("the site has every library's notice, and the source that the LGPL asks for", () => {
  const notices = readFileSync(join(siteFolder, "notices.txt"), "utf8");
  const libraries = [...readFileSync(join(root, "third_party/web/sources.txt"), "utf8").matchAll(/^(\S+ \S+) site$/gm)];
  for (const title of [
    ...libraries.map((match) => match[1]),
    "Inter",
    "JetBrains Mono",
    "Emscripten",
    "LGPL-3",
    "LGPL-2.1",
  ])
    assert.ok(notices.includes(`======== ${title} `), title);
  const sources = execFileSync("tar", ["tf", join(siteFolder, "source.tar.gz")], { encoding: "utf8" }).split("\n");
  for (const name of [
    "run",
    "build/web/sources/gmp/mini-gmp/mini-mpq.c",
    "build/web/sources/libexif/libexif/exif-data.c",
  ])
    assert.ok(sources.includes(`rasterscope/${name}`), name);
});
