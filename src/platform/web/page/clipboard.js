/** Copy and paste with other programs. Pasting comes as the browser's own event, which needs no permission. */
export class Clipboard {
  #program;
  #copied;
  #copyEvent;

  constructor(program) {
    this.#program = program;
  }

  follow() {
    addEventListener("paste", (event) => {
      const text = event.clipboardData.getData("text/plain");
      event.preventDefault();
      if (text) this.#paste(text);
    });
    // From the browser's own menu, or from copy() below.
    for (const [type, key] of [
      ["copy", "c"],
      ["cut", "x"],
    ])
      addEventListener(type, (event) => {
        this.#copyEvent = event;
        if (this.#copied !== undefined) return this.copy(this.#copied);
        this.#program.tell("key", key, "", 1, true);
        this.#program.tell("modifiers", 0);
        this.#program.catchUp();
      });
  }

  copy(text) {
    // An event that is still being handled takes the text directly.
    if (this.#copyEvent?.eventPhase) {
      this.#copyEvent.clipboardData.setData("text/plain", text);
      return this.#copyEvent.preventDefault();
    }
    // This older way is the only one in a page that has not come by HTTPS, or is in another site's frame.
    this.#copied = text;
    this.#copyEvent = undefined;
    const isDone = document.execCommand("copy") && this.#copyEvent !== undefined;
    this.#copied = undefined;
    if (!isDone) this.#write(text);
  }

  async ask() {
    try {
      this.#paste(await navigator.clipboard.readText());
    } catch {
      this.#program.tell(
        "trouble",
        "the browser does not let this page read the clipboard. Press Ctrl+V, or hold a finger on the field",
      );
    }
  }

  async #write(text) {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      this.#program.tell(
        "trouble",
        "nothing was copied, since the browser does not let this page write to the clipboard",
      );
    }
  }

  #paste(text) {
    this.#program.tell("paste", text);
    this.#program.catchUp();
  }
}
