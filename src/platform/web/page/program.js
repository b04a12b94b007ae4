/** The compiled program, and the loop that runs it. At rest nothing is scheduled. */
export class Program {
  #module;
  #giveUp;
  #frame = 0;
  #timer = 0;
  #isPaused = false;
  #isInside = false;
  // A message comes round at once, where a timer would wait several milliseconds.
  #work = new MessageChannel();
  #isWorking = false;

  constructor(giveUp) {
    this.#giveUp = giveUp;
    this.#work.port1.onmessage = () => {
      this.#isWorking = false;
      if (this.#call("work", [0.01])) this.#askForWork();
    };
  }

  get isRunning() {
    return this.#module !== undefined;
  }

  start(module) {
    module.callMain([]);
    this.#module = module;
  }

  stop() {
    this.#module = undefined;
  }

  /** No frame can be made while there is no graphics context. */
  pause(isPaused) {
    this.#isPaused = isPaused;
  }

  /** Calls program_NAME in page_input.cpp, and sees that a frame follows. */
  tell(name, ...values) {
    this.#askForFrame();
    return this.#call(name, values);
  }

  /** Some background work has ended. */
  release(work) {
    this.#call("release", [work]);
  }

  /** Acts on all input now, while the browser still counts what follows as the user's own doing. */
  catchUp() {
    if (!this.#isPaused) this.#enter("catch_up");
    this.#askForFrame();
    this.#askForWork();
  }

  draw() {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    this.#frame = 0;
    const pause = this.#isPaused ? -1 : (this.#enter("draw") ?? -1);
    if (pause > 0.02) this.#timer = setTimeout(() => this.#askForFrame(), 1000 * pause);
    else if (pause >= 0) this.#askForFrame();
    this.#askForWork();
  }

  /** What a frame does to the page can raise an event, which must not start another frame inside it. */
  #enter(name) {
    if (this.#isInside) return 0;
    this.#isInside = true;
    const result = this.#call(name, []);
    this.#isInside = false;
    return result;
  }

  #call(name, values) {
    const module = this.#module;
    if (!module) return undefined;
    try {
      const pass = (value) =>
        typeof value === "string" ? module.stringToNewUTF8(value.replaceAll("\0", "\ufffd")) : value;
      return module[`_program_${name}`](...values.map(pass));
    } catch (error) {
      this.#giveUp(error.message ?? "an error inside it");
      return undefined;
    }
  }

  #askForFrame() {
    this.#frame ||= requestAnimationFrame(() => this.draw());
  }

  #askForWork() {
    if (!this.#isWorking) this.#work.port2.postMessage(0);
    this.#isWorking = true;
  }
}
