// Keeps one whole version of the site for when there is no network. Its cache is named by the address of that
// version's folder, whose files never change.
const app = "@APP@";
const files = "@FILES@".split(" ");
const site = self.registration.scope;
const ownCache = new URL(`${app}/`, site).href;
const longestWait = 4000;

/** If this fails, the version before stays in use. */
async function install() {
  const cache = await caches.open(ownCache);
  const page = await fetch("index.html", { cache: "no-cache" });
  const text = await page.text();
  if (!text.includes(app)) throw new Error("the host's index.html is of another version");
  // The page has just fetched these, so the browser's own copies save a second download. A copy may be an error
  // from while the host was being updated, and then the host is asked.
  const keep = (file) => cache.add(new Request(file, { cache: "force-cache" })).catch(() => cache.add(file));
  await Promise.all(files.map(async (file) => (await cache.match(file)) ?? keep(file)));
  await cache.put("index.html", new Response(text, { headers: { "Content-Type": "text/html" } }));
  await self.skipWaiting();
}

/** Another copy of the site on this host has caches of its own, which stay. */
async function activate() {
  for (const name of await caches.keys())
    if (name !== ownCache && new RegExp("^app-\\w+/$").test(name.replace(site, ""))) await caches.delete(name);
  await self.clients.claim();
}

/** The host's page, which may be newer, unless it fails or keeps the user waiting. */
async function answerWithPage(request) {
  const kept = await caches.match("index.html", { cacheName: ownCache });
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  if (!kept) return fresh;
  const late = new Promise((resolve) => setTimeout(resolve, longestWait));
  const answer = await Promise.race([fresh, late]).catch(() => undefined);
  return answer?.ok || answer?.type === "opaqueredirect" ? answer : kept;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const name = event.request.url.replace(/[?#].*/s, "").replace(site, "");
  if (name === "" || name === "index.html") event.respondWith(answerWithPage(event.request));
  else if (files.includes(name))
    event.respondWith(caches.match(name, { cacheName: ownCache }).then((kept) => kept ?? fetch(event.request)));
});
