// The page's own text. It is only ever set as text, never as markup.
const element = (id) => document.getElementById(id);

/** Hides the program behind a message. */
export function cover(message) {
  element("status").textContent = message;
  element("progress").hidden = true;
  element("cover").hidden = false;
}

export function uncover() {
  element("cover").hidden = true;
}

export function showProgress(bytes) {
  element("progress").hidden = false;
  element("progress").value = bytes;
}

/** A screen reader reads out what changes, so lines that are the same are left alone. */
export function narrate(words, alert) {
  const region = element("narration");
  const lines = words.split("\n");
  while (region.children.length > lines.length) region.lastChild.remove();
  lines.forEach((line, i) => {
    const paragraph = region.children[i] ?? region.appendChild(document.createElement("p"));
    if (paragraph.textContent !== line) paragraph.textContent = line;
  });
  if (element("alert").textContent !== alert) element("alert").textContent = alert;
}
