// Safari refuses more than 100 changes of the address in 30 seconds.
const leastGap = 350;

/** The page's address and the browser's history. An entry remembers which of the program's sheets it is for. */
export class Address {
  #program;
  #visit = Math.random();
  #isRestart = history.state?.reason !== undefined;
  #waiting;
  #timer = 0;

  constructor(program) {
    this.#program = program;
  }

  site() {
    return location.href.split("#")[0];
  }

  follow() {
    const reason = history.state?.reason;
    const tell = () => {
      this.#waiting = undefined;
      this.#program.tell(
        "follow_address",
        location.hash.slice(1),
        history.state?.visit === this.#visit ? history.state.sheet : 0,
      );
    };
    addEventListener("popstate", tell);
    tell();
    if (reason !== undefined) this.#program.tell("trouble", reason);
  }

  set(fragment, sheet, isNewEntry) {
    const entry = [{ visit: this.#visit, sheet }, "", this.site() + (fragment && `#${fragment}`)];
    if (isNewEntry) {
      this.#replace();
      this.#change(() => history.pushState(...entry));
      return;
    }
    this.#waiting = entry;
    if (!this.#timer) this.#replace();
  }

  /** Loads the page with no link, and has it give the reason. If that has just been tried, it does nothing. */
  startAfresh(reason) {
    if (this.#isRestart && performance.now() < 20_000) return;
    this.#waiting = undefined;
    history.replaceState({ reason }, "", this.site());
    location.reload();
  }

  #replace() {
    const entry = this.#waiting;
    this.#waiting = undefined;
    clearTimeout(this.#timer);
    this.#timer = entry ? setTimeout(() => this.#replace(), leastGap) : 0;
    if (entry) this.#change(() => history.replaceState(...entry));
  }

  #change(action) {
    try {
      action();
    } catch (error) {
      console.info(`The address lags behind: ${error.message}`);
    }
  }
}
