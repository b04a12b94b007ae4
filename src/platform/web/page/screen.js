import { cover, uncover } from "./words.js";

/** The canvas, with one of its pixels to each of the display's, and its WebGL context. */
export class Screen {
  stage = document.getElementById("stage");
  canvas = document.getElementById("screen");
  /** Null if the browser has no WebGL 2. */
  gl = this.canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false });
  #program;
  #touched = matchMedia("(pointer: coarse)");
  #exactSize;
  #longestSide = this.gl?.getParameter(this.gl.MAX_TEXTURE_SIZE) || 2048;

  constructor(program) {
    this.#program = program;
    this.canvas.addEventListener("webglcontextlost", (event) => {
      event.preventDefault(); // Otherwise it would never come back.
      program.pause(true);
      cover("The browser has reset its graphics. If they do not come back, load the page again: your work is kept.");
    });
    this.canvas.addEventListener("webglcontextrestored", () => {
      program.pause(false);
      program.tell("new_context");
      if (program.isRunning) uncover();
    });
  }

  /** Canvas pixels to one of the page's. */
  get scale() {
    return this.canvas.width / Math.max(this.canvas.getBoundingClientRect().width, 1);
  }

  /** Where a pointer's event was, in the canvas's pixels. */
  placeOf(event) {
    const box = this.canvas.getBoundingClientRect();
    return [(event.clientX - box.left) * this.scale, (event.clientY - box.top) * this.scale];
  }

  setTitle(title) {
    document.title = title;
  }

  setCursor(name) {
    this.canvas.style.cursor = name;
  }

  follow() {
    const observer = new ResizeObserver(([entry]) => {
      this.#exactSize = entry.devicePixelContentBoxSize?.[0];
      this.#resize();
    });
    try {
      observer.observe(this.canvas, { box: "device-pixel-content-box" });
    } catch {
      observer.observe(this.canvas);
    }
    this.#touched.addEventListener("change", () => this.#resize());
    for (const change of ["resize", "scroll"]) visualViewport.addEventListener(change, () => this.#keepAboveKeyboard());
    this.#followDensity();
  }

  /** It changes with the browser's zoom, and when the window goes to another display. */
  #followDensity() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => this.#followDensity(), {
      once: true,
    });
    this.#resize();
  }

  /** Some phones lay their keyboard over the page, where others make the page smaller. */
  #keepAboveKeyboard() {
    const isCovered = visualViewport.scale < 1.01 && visualViewport.height < innerHeight - 1;
    this.stage.style.top = isCovered ? `${visualViewport.offsetTop}px` : "";
    this.stage.style.height = isCovered ? `${visualViewport.height}px` : "";
  }

  #resize() {
    const box = this.canvas.getBoundingClientRect();
    const scale = Math.min(devicePixelRatio, this.#longestSide / Math.max(box.width, box.height));
    // At a ratio such as 1.25, only the browser knows which way it has rounded.
    const side = (length, exact) =>
      Math.max(Math.abs(exact - length * scale) <= 1 ? exact : Math.round(length * scale), 1);
    const width = side(box.width, this.#exactSize?.inlineSize);
    const height = side(box.height, this.#exactSize?.blockSize);
    if (width !== this.canvas.width || height !== this.canvas.height) Object.assign(this.canvas, { width, height });
    this.#program.tell("resize", width, height, scale, this.#touched.matches);
    this.#program.draw(); // The canvas has been cleared, and would flash.
  }
}
