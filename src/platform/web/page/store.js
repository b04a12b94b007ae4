const filesFolder = "/files/";
const unsavedFolder = "/state/unsaved/";
const mostKeptBytes = 64 << 20;

const result = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = request.oncomplete = () => resolve(request.result);
    request.onerror = request.onabort = () => reject(request.error ?? new Error("it gave no reason"));
  });

/**
 * What outlives the page: settings, unsaved work, and the pictures and fonts that were opened. The program reads
 * them as files in its memory. Each is written to IndexedDB by itself, so that tabs never undo each other's.
 */
export class Store {
  #name = `rasterscope ${new URL(".", location.href).pathname}`;
  #program;
  #fs;
  #database;
  #lastWrite;
  #hasFailed = false;
  #othersLocks = [];
  #locks = new Map();
  #lockCount = 0;

  constructor(program) {
    this.#program = program;
  }

  async open() {
    try {
      const request = indexedDB.open(this.#name);
      request.onupgradeneeded = () => request.result.createObjectStore("files", { keyPath: "path" });
      this.#database = await result(request);
    } catch {
      // The first write says so.
    }
  }

  async restore(fs) {
    this.#fs = fs;
    fs.mkdirTree(filesFolder);
    fs.chdir(filesFolder);
    const locks = await navigator.locks?.query().catch(() => undefined);
    this.#othersLocks = locks?.held.map((lock) => lock.name) ?? [];
    const records = this.#database
      ? await result(this.#database.transaction("files").objectStore("files").getAll()).catch(() => [])
      : [];

    // The oldest pictures and fonts make way, but not while unsaved work might need them.
    let room = records.some(({ path }) => path.startsWith(unsavedFolder)) ? Infinity : mostKeptBytes;
    for (const { path, bytes, time } of records.sort((a, b) => b.time - a.time)) {
      if (path.startsWith(filesFolder) && room < 0) {
        this.forget(path);
        continue;
      }
      room -= bytes.length;
      fs.mkdirTree(path.slice(0, path.lastIndexOf("/")));
      fs.writeFile(path, bytes, { canOwn: true });
      fs.utime(path, time, time);
    }
  }

  /** One of the user's own, which replaces any of that name. A scene is not needed again. */
  addFile(name, bytes) {
    this.#fs.writeFile(filesFolder + name, bytes, { canOwn: true });
    if (!/\.json$/i.test(name)) this.keep(filesFolder + name);
  }

  keep(path) {
    const record = { path, bytes: this.#fs.readFile(path), time: Date.now() };
    this.#write((files) => files.put(record));
  }

  forget(path) {
    if (this.#database) this.#write((files) => files.delete(path));
  }

  flush() {
    return this.#lastWrite;
  }

  /** The browser lets go of a tab's locks when the tab goes. Returns a handle, or -1 if it is another's. */
  lock(path) {
    const name = `${this.#name} ${path}`;
    if (this.#othersLocks.includes(name) || [...this.#locks.values()].some((lock) => lock.name === name)) return -1;
    const released = new Promise((release) => this.#locks.set(++this.#lockCount, { name, release }));
    navigator.locks?.request(name, () => released).catch(() => undefined);
    return this.#lockCount;
  }

  unlock(handle) {
    this.#locks.get(handle).release();
    this.#locks.delete(handle);
  }

  #write(change) {
    const write = async () => {
      if (!this.#database) throw new Error("it gives this page no storage");
      const transaction = this.#database.transaction("files", "readwrite");
      change(transaction.objectStore("files"));
      transaction.commit(); // It then goes through even if the tab is closed at once.
      await result(transaction);
    };
    this.#lastWrite = write().catch((error) => {
      if (!this.#hasFailed)
        this.#program.tell(
          "trouble",
          `the browser cannot keep your work or settings, so save before you leave: ${error.message}`,
        );
      this.#hasFailed = true;
    });
  }
}
