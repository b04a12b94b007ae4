// The command line, compiled to WebAssembly and run in a page, to set beside the desktop's.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "./serve.js";
import { desktop, root, scratchFolder } from "./support.js";

/** A run is `{words, files}`. It gives its status, what it printed, and any file whose name starts with "out." */
export function runOnDesktop(runs) {
  const cwd = join(scratchFolder(), "run");
  return runs.map(({ words, files = {} }) => {
    mkdirSync(cwd);
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);
    const { status, stdout, stderr } = desktop(words, { cwd, encoding: "utf8" });
    const written = readdirSync(cwd).filter((name) => name.startsWith("out."));
    const bytes = written.map((name) => readFileSync(join(cwd, name)).toString("base64"));
    rmSync(cwd, { recursive: true });
    return { status, out: stdout, errors: stderr, bytes };
  });
}

/** Calls `use` with a page that can import what tests/web/CMakeLists.txt builds. */
export async function withBlankPage(browser, use) {
  const host = await serve(join(root, "build/web/tests/web"));
  host.meddle = (name, response) =>
    name === "index.html" && response.setHeader("Content-Type", "text/html").end("<title>-</title>");
  const page = await browser.newPage();
  try {
    await page.goto(host.url);
    return await use(page);
  } finally {
    await page.close();
    host.close();
  }
}

export function runInBrowser(browser, runs) {
  const asLists = runs.map(({ words, files = {} }) => ({
    words,
    files: Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString("base64")]),
  }));
  return withBlankPage(browser, (page) =>
    page.evaluate(async (runs) => {
      const printed = { out: "", errors: "" };
      const create = (await import("./command_line.js")).default;
      const { FS, callMain } = await create({
        print: (line) => (printed.out += `${line}\n`),
        printErr: (line) => (printed.errors += `${line}\n`),
      });
      return runs.map(({ words, files }, i) => {
        Object.assign(printed, { out: "", errors: "" });
        FS.mkdir(`/${i}`);
        FS.chdir(`/${i}`);
        for (const [name, bytes] of files) FS.writeFile(name, Uint8Array.fromBase64(bytes));
        const status = callMain([...words]);
        const written = FS.readdir(".").filter((name) => name.startsWith("out."));
        return { status, ...printed, bytes: written.map((name) => FS.readFile(name).toBase64()) };
      });
    }, asLists),
  );
}
