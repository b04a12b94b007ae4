// Starts the program, and joins it to the parts of the page.
import { Address } from "./address.js";
import { Clipboard } from "./clipboard.js";
import { Files } from "./files.js";
import { Keyboard } from "./keyboard.js";
import { fetchProgram, keepForOffline } from "./loading.js";
import { followPointers } from "./pointers.js";
import { Program } from "./program.js";
import createModule from "./rasterscope.js";
import { Screen } from "./screen.js";
import { Store } from "./store.js";
import { Turns } from "./turns.js";
import { cover, narrate, uncover } from "./words.js";

const program = new Program(giveUp);
const store = new Store(program);
const address = new Address(program);

/** Starts afresh without the link, which may be the cause. Unsaved work is then offered. */
async function giveUp(reason) {
  program.stop();
  cover(`rasterscope had to stop: ${reason}. Load the page again, and any unsaved work is offered.`);
  await store.flush();
  address.startAfresh(`rasterscope had to start again: ${reason}`);
}

async function start() {
  const screen = new Screen(program);
  if (!screen.gl)
    return cover(
      "rasterscope draws with WebGL 2, and this browser has none. Switch on its hardware acceleration, or use another.",
    );
  if (typeof WebAssembly !== "object" || typeof DecompressionStream !== "function")
    return cover("This browser is too old for rasterscope, or has WebAssembly switched off.");

  cover("Loading…");
  const [{ packed, compiled }] = await Promise.all([fetchProgram(), store.open()]);
  const keyboard = new Keyboard(program, screen);
  const page = {
    screen,
    keyboard,
    store,
    address,
    narrate,
    giveUp,
    clipboard: new Clipboard(program),
    files: new Files(program, store),
    turns: new Turns((work) => program.release(work), giveUp),
  };
  const module = await new Promise((resolve, reject) => {
    const instantiateWasm = (imports, receive) => {
      WebAssembly.instantiate(compiled, imports).then((instance) => receive(instance, compiled), reject);
      return {};
    };
    createModule({ page, instantiateWasm, stdin: () => null }).then(resolve, reject);
  });
  await store.restore(module.FS);
  page.turns.start({ save: module.stackSave, restore: module.stackRestore });
  program.start(module);
  address.follow();
  screen.follow();
  followPointers(program, screen, keyboard);
  keyboard.follow();
  page.clipboard.follow();
  page.files.follow();
  if (program.isRunning) uncover();
  keepForOffline(packed);
}

start().catch((error) =>
  cover(`rasterscope could not be loaded: ${error.message}. Check the connection, and load the page again.`),
);
