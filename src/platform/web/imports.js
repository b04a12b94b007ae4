// An Emscripten library: the functions of page.hpp. Each turns its arguments into JavaScript's values and calls
// the object that page/main.js gives the program.
addToLibrary({
  page_make_context__deps: ["$GL"],
  page_make_context: () => GL.makeContextCurrent(GL.registerContext(Module.page.screen.gl, { majorVersion: 2 })),
  page_set_title: (title) => Module.page.screen.setTitle(UTF8ToString(title)),
  page_set_cursor: (name) => Module.page.screen.setCursor(UTF8ToString(name)),
  page_narrate: (words, alert) => Module.page.narrate(UTF8ToString(words), UTF8ToString(alert)),
  page_begin_entry: (x, y, width, height, hasLines, before) =>
    Module.page.keyboard.beginEntry({ x, y, width, height, hasLines, before: UTF8ToString(before) }),
  page_end_entry: () => Module.page.keyboard.endEntry(),
  page_copy: (text) => Module.page.clipboard.copy(UTF8ToString(text)),
  page_ask_for_clipboard: () => Module.page.clipboard.ask(),

  page_address__deps: ["$stringToNewUTF8"],
  page_address: () => stringToNewUTF8(Module.page.address.site()),
  page_set_address: (fragment, sheet, isNewEntry) => Module.page.address.set(UTF8ToString(fragment), sheet, isNewEntry),

  page_ask_for_files: (extensions) => Module.page.files.ask(UTF8ToString(extensions)),
  page_download: (name, bytes, size) =>
    Module.page.files.download(UTF8ToString(name), HEAPU8.subarray(bytes, bytes + size)),
  page_keep: (path) => Module.page.store.keep(UTF8ToString(path)),
  page_forget: (path) => Module.page.store.forget(UTF8ToString(path)),
  page_lock: (path) => Module.page.store.lock(UTF8ToString(path)),
  page_unlock: (handle) => Module.page.store.unlock(handle),

  page_run__deps: ["$wasmTable"],
  page_run: (pointer, work, top) => Module.page.turns.run(wasmTable.get(pointer), work, top),
  // This one must be imported as it is. The command line, which the tests run here, has no page.
  page_pause: "Module.page?.turns.pause ?? Boolean",
  page_resume: (work) => Module.page.turns.resume(work),

  page_give_up: (reason) => Module.page.giveUp(UTF8ToString(reason)),
});
