const canPause = typeof WebAssembly === "object" && "Suspending" in WebAssembly;

/**
 * Lets the program's long work take turns with the page, by JavaScript Promise Integration. That sets aside the
 * calls that are under way, and not the part of their stack that is in the program's memory, so this switches that.
 */
export class Turns {
  #release;
  #giveUp;
  #stack;
  #idle; // Where the stack stands while the program is not running.
  #resumers = new Map();
  #askedAt = 0;
  #patience = 0;

  constructor(release, giveUp) {
    this.#release = release;
    this.#giveUp = giveUp;
  }

  /** Call it while the program is not running. */
  start(stack) {
    this.#stack = stack;
    this.#idle = stack.save();
  }

  run(start, work, top) {
    const caller = this.#stack.save();
    this.#askedAt = performance.now();
    this.#patience = 3000;
    this.#stack.restore(top);
    const ended = Promise.resolve((canPause ? WebAssembly.promising(start) : start)(work));
    this.#stack.restore(caller);
    ended.then(
      () => {
        this.#stack.restore(this.#idle);
        this.#release(work);
      },
      (error) => this.#giveUp(error.message ?? "an error inside it"),
    );
  }

  pause = canPause ? new WebAssembly.Suspending((work) => this.#wait(work)) : (_, fraction) => this.#ask(fraction);

  resume(work) {
    this.#resumers.get(work)();
    this.#resumers.delete(work);
  }

  async #wait(work) {
    const own = this.#stack.save();
    this.#stack.restore(this.#idle);
    await new Promise((resume) => this.#resumers.set(work, resume));
    this.#stack.restore(own);
    return true;
  }

  /** Without pauses the page stands still, and only the browser's own dialog can be shown. */
  #ask(fraction) {
    if (performance.now() - this.#askedAt < this.#patience) return true;
    const done = fraction > 0 ? `, and is ${Math.floor(100 * fraction)}% done` : "";
    const goesOn = confirm(`This is taking long${done}. Go on?`);
    this.#askedAt = performance.now();
    this.#patience *= 2;
    return goesOn;
  }
}
