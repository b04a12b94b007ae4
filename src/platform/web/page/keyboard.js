const isApple = /Mac|iPhone|iPad/.test(navigator.platform);

/** As page_input.cpp takes them. Command counts as Ctrl, and AltGr as nothing. */
export function modifiersOf(event) {
  const shift = event.shiftKey ? 2 : 0;
  if (event.getModifierState("AltGraph") && !isApple) return shift;
  return (event.ctrlKey || event.metaKey ? 1 : 0) | shift | (event.altKey ? 4 : 0);
}

/**
 * Keys and typing. While one of the program's fields has the keyboard, so has an unseen text area that holds
 * the text before the cursor. What changes in that is passed on, which serves a phone's keyboard, dead keys and
 * input methods alike.
 */
export class Keyboard {
  isControlDown = false;
  #area = document.getElementById("keyboard");
  #program;
  #screen;
  #entry;
  #passedOn = "";
  #isComposing = false;

  constructor(program, screen) {
    this.#program = program;
    this.#screen = screen;
  }

  follow() {
    addEventListener("keydown", (event) => this.#press(event));
    addEventListener("keyup", (event) => this.#followModifiers(event));
    addEventListener("blur", () => {
      this.isControlDown = false;
      this.#program.tell("modifiers", 0);
    });
    this.#area.addEventListener("compositionstart", () => (this.#isComposing = true));
    this.#area.addEventListener("compositionend", () => (this.#isComposing = false));
    this.#area.addEventListener("blur", () => (this.#isComposing = false));
    this.#area.addEventListener("beforeinput", () => this.#putCursorLast());
    this.#area.addEventListener("input", () => this.#passOnChange());
    if (document.hasFocus()) this.takeFocus();
  }

  beginEntry(entry) {
    const isNew = !this.#entry || entry.hasLines !== this.#entry.hasLines;
    this.#entry = entry;
    const length = (pixels) => `${pixels / this.#screen.scale}px`;
    Object.assign(this.#area.style, {
      left: length(entry.x),
      top: length(entry.y),
      width: length(entry.width),
      height: length(entry.height),
    });
    this.#area.ariaLabel = entry.hasLines ? "Your answer or text" : "The question or value";
    this.#area.enterKeyHint = entry.hasLines ? "enter" : "go";
    this.#area.hidden = false;
    if (isNew || !this.#isComposing) this.#mirror();
    if (isNew && document.hasFocus()) this.takeFocus();
  }

  endEntry() {
    this.#entry = undefined;
    if (document.activeElement === this.#area) this.takeFocus();
    this.#area.hidden = true;
  }

  takeFocus() {
    (this.#entry ? this.#area : this.#screen.canvas).focus({ preventScroll: true });
    if (this.#entry && !this.#isComposing) this.#putCursorLast();
  }

  /** A phone reports no Backspace in an empty field, so there is always a line break to take. */
  #mirror() {
    this.#passedOn = `\n${this.#entry.before}`;
    if (this.#area.value !== this.#passedOn) this.#area.value = this.#passedOn;
  }

  /** The program has the real cursor. A selection that reaches the end is a word that is being replaced. */
  #putCursorLast() {
    const end = this.#area.value.length;
    if (!this.#isComposing && this.#area.selectionEnd !== end) this.#area.setSelectionRange(end, end);
  }

  #followModifiers(event) {
    this.isControlDown = event.ctrlKey;
    if (["Shift", "Control", "Alt", "Meta"].includes(event.key)) this.#program.tell("modifiers", modifiersOf(event));
  }

  #press(event) {
    this.#followModifiers(event);
    if (event.isComposing || event.keyCode === 229 || event.target.closest?.("a")) return;
    const isTyping = event.target === this.#area;
    const modifiers = modifiersOf(event);
    const place = /^(Key|Digit)/.test(event.code) && modifiers & 5 ? event.code.at(-1) : "";
    const isTaken = this.#program.tell("key", event.key, place, modifiers, isTyping);
    const isCharacter = !isTyping && [...event.key].length === 1 && !(modifiers & 5);
    if (isCharacter) this.#program.tell("character", event.key.codePointAt(0));
    if (!isTaken && !isCharacter) return;
    event.preventDefault();
    if (!event.repeat) this.#program.catchUp();
  }

  #passOnChange() {
    const [before, now] = [[...this.#passedOn], [...this.#area.value]];
    let same = 0;
    while (same < before.length && before[same] === now[same]) ++same;
    this.#passedOn = this.#area.value;
    const added = now.slice(same).join("");
    // Text that takes the place of everything has not removed the line break that stands in front.
    const removed = before.length - (same === 0 && added ? 1 : same);
    this.#program.tell("modifiers", 0);
    for (let i = 0; i < removed; ++i) this.#program.tell("key", "Backspace", "", 0, true);
    if (added === "\n") this.#program.tell("key", "Enter", "", 0, true);
    else if (now.length === same + 1) this.#program.tell("character", added.codePointAt(0));
    else if (added) this.#program.tell("paste", added);
    this.#program.catchUp();
    if (this.#entry && !this.#isComposing) this.#mirror();
  }
}
