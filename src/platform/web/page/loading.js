import { showProgress } from "./words.js";

const programAddress = new URL("rasterscope.wasm.gz", import.meta.url);

/** Returns its bytes as they came, and the compiled module. */
export async function fetchProgram() {
  showProgress(0);
  const response = await fetch(programAddress);
  if (!response.ok) throw new Error(`the server answered ${response.status} for its program`);
  const pieces = [];
  const reader = response.body.getReader();
  for (let bytes = 0, piece; !(piece = await reader.read()).done; showProgress((bytes += piece.value.length)))
    pieces.push(piece.value);
  const packed = new Blob(pieces);

  // Some hosts declare a .gz file as encoded, and then the browser has inflated it already.
  const [first] = new Uint8Array(await packed.slice(0, 1).arrayBuffer());
  const stream = first === 0x1f ? packed.stream().pipeThrough(new DecompressionStream("gzip")) : packed.stream();
  return { packed, compiled: await WebAssembly.compile(await new Response(stream).arrayBuffer()) };
}

/** Only a page from HTTPS or from this computer may work offline. Elsewhere this does nothing. */
export async function keepForOffline(packed) {
  try {
    // The worker finds the program here, and so need not fetch it a second time.
    const cache = await caches.open(new URL(".", import.meta.url).href);
    if (!(await cache.match(programAddress))) await cache.put(programAddress, new Response(packed));
    await navigator.serviceWorker.register("service-worker.js");
  } catch (error) {
    console.info(`rasterscope will not work offline: ${error.message}`);
  }
}
