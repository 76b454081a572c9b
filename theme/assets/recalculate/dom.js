// Strings among the children become text, never markup.
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function asHtml(text) {
  return element("p", {}, text).innerHTML;
}

export function isOnScreen(box) {
  const { top, bottom } = box.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

// Change the page without moving the field that the reader is typing in.
export function holdingStill(change) {
  const held = document.activeElement?.closest(".calc-field, .calc-tools, .calc-presets");
  if (!held || !isOnScreen(held)) return change();
  const before = held.getBoundingClientRect().top;
  change();
  scrollBy(0, held.getBoundingClientRect().top - before);
}

export function saveFile({ name, content }) {
  const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// As Base64. Python refuses a file of more than 1 MB, so the rest of one is not read.
export async function contentOf(file) {
  const bytes = new Uint8Array(await file.slice(0, 1_100_000).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}
