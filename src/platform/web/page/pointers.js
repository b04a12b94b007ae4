import { modifiersOf } from "./keyboard.js";

/** Passes on the mouse, the wheel and the fingers. */
export function followPointers(program, screen, keyboard) {
  const stage = screen.stage;
  let buttons = 0;

  // A second button comes as a move, so every event is asked which are down.
  const followMouse = (event) => {
    program.tell("mouse_move", ...screen.placeOf(event).map(Math.floor));
    const now = event.type === "pointercancel" ? 0 : event.buttons & (buttons || event.type === "pointerdown" ? 7 : 0);
    for (const button of [0, 1, 2])
      if (((now ^ buttons) >> button) & 1) program.tell("button", button, (now >> button) & 1, modifiersOf(event));
    buttons = now;
  };
  const listen = (type, followFinger) =>
    stage.addEventListener(type, (event) => {
      if (event.pointerType === "touch") followFinger(event);
      else followMouse(event);
    });
  listen("pointerdown", (event) =>
    program.tell("finger_touch", event.pointerId, ...screen.placeOf(event), event.timeStamp / 1000),
  );
  listen("pointermove", (event) => program.tell("finger_move", event.pointerId, ...screen.placeOf(event)));
  listen("pointerup", (event) => program.tell("finger_lift", event.pointerId, event.timeStamp / 1000));
  listen("pointercancel", (event) => program.tell("finger_cancel", event.pointerId));

  stage.addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "touch") screen.canvas.setPointerCapture(event.pointerId);
  });
  stage.addEventListener("pointerup", () => {
    program.catchUp();
    keyboard.takeFocus();
  });
  stage.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch") program.tell("mouse_leave");
  });
  // The focus is the keyboard's to place. The mouse's further buttons go back and forward.
  stage.addEventListener("mousedown", (event) => event.button < 3 && event.preventDefault());
  screen.canvas.addEventListener("contextmenu", (event) => event.preventDefault());

  const turnWheel = (event) => {
    // With Ctrl it is the browser's zoom, unless no key is down: that is how a touchpad's pinch comes.
    if (event.metaKey || (event.ctrlKey && keyboard.isControlDown)) return;
    event.preventDefault();
    const notch =
      event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 100 : event.deltaMode === WheelEvent.DOM_DELTA_LINE ? 3 : 1;
    if (event.ctrlKey) program.tell("pinch", ...screen.placeOf(event), Math.exp(-event.deltaY / notch));
    else program.tell("wheel", -event.deltaX / notch, -event.deltaY / notch);
  };
  stage.addEventListener("wheel", turnWheel, { passive: false });
}
