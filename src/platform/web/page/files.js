const mostBytes = 256 << 20; // limits::file_bytes

/** Files that the user chooses, drops or pastes, and downloads. */
export class Files {
  #chooser = document.getElementById("chooser");
  #program;
  #store;

  constructor(program, store) {
    this.#program = program;
    this.#store = store;
  }

  follow() {
    this.#chooser.addEventListener("change", () => {
      this.#give([...this.#chooser.files], true);
      this.#chooser.value = ""; // So that the same file can be chosen again.
    });
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
      event.preventDefault();
      const text = event.dataTransfer.getData("text/plain");
      if (event.dataTransfer.files.length === 0 && text) this.#program.tell("paste", text);
      this.#give([...event.dataTransfer.files], false);
    });
    // A word processor offers a picture of what was copied too, beside the text.
    addEventListener("paste", (event) => {
      if (!event.clipboardData.getData("text/plain")) this.#give([...event.clipboardData.files], false);
    });
  }

  ask(extensions) {
    // A phone would gray out the kinds that it does not know, such as .bdf.
    this.#chooser.accept = matchMedia("(pointer: coarse)").matches ? "" : extensions;
    this.#chooser.click();
  }

  download(name, bytes) {
    const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  async #give(files, wereAskedFor) {
    for (const file of files) {
      try {
        if (file.size > mostBytes) throw new Error(`it is past the limit of ${mostBytes >> 20} MiB for a file`);
        this.#store.addFile(file.name, new Uint8Array(await file.arrayBuffer()));
      } catch (error) {
        return this.#program.tell("trouble", `cannot read ${file.name}: ${error.message}`);
      }
    }
    for (const file of files) this.#program.tell("add_file", file.name);
    if (files.length > 0) this.#program.tell("give_files", wereAskedFor);
  }
}
