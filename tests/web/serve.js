// A static host with no special headers, on the loopback address. Run as a program, it serves one folder.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

/**
 * Serves `host.folder` under `prefix`. `host.log` gets the name and size of each file that is sent, and
 * `host.meddle(name, response)` may answer a request itself, by returning true.
 */
export async function serve(folder, { prefix = "/", port = 0 } = {}) {
  const host = { folder, log: [], meddle: () => false };
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
      if (!path.startsWith(prefix)) throw new Error("outside the site");
      const name = normalize(`/${path.slice(prefix.length) || "index.html"}`).slice(1);
      if (await host.meddle(name, response)) return;
      const bytes = await readFile(join(host.folder, name));
      host.log.push({ name, size: bytes.length });
      response.setHeader("Content-Type", types[extname(name)] ?? "application/octet-stream").end(bytes);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  host.url = `http://127.0.0.1:${server.address().port}${encodeURI(prefix)}`;
  host.close = () => {
    server.close();
    server.closeAllConnections();
  };
  return host;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // A browser keeps unsaved work by the address, so the same port is tried first.
  const host = await serve(process.argv[2], { port: 8123 }).catch(() => serve(process.argv[2]));
  console.log(`${host.url}\nCtrl+C stops it.`);
}
