// A scene whose colours nothing else in the window has, so that a screenshot shows where its pixels are.
export const ground = 0x102030;
export const red = 0xff0000;

export const clippedLine = {
  framebuffer: { width: 40, height: 24, background: "#102030" },
  windows: [{ rect: [4, 4, 16, 20] }],
  shapes: [{ type: "line", from: [2, 12], to: [37, 12], color: "#ff0000" }],
};

/** Gives the place on the page of a pixel of that scene. */
export async function placesIn(tab) {
  const box = (await tab.picture()).find(ground);
  const zoom = (box.right - box.left) / 40;
  return (x, y) => [box.left + (x + 0.5) * zoom, box.bottom - (y + 0.5) * zoom];
}
