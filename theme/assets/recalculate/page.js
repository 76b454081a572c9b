// The page round the form: the parts that follow the inputs, and flags on all that does not.
import { element } from "./dom.js";

const FOLLOWING = "[data-follows], [data-part=glance], [data-part=faults]";
const RESULTS = "[data-follows]:not([data-part=references], [data-part=imprint]), .calc-citation";
const FIXED = `.calc-figure:not([data-drawn]), [data-part]:not(${FOLLOWING}, [data-part=cite])`;

export class Page {
  #flags = null;
  #notice = element("p", { className: "calc-notice" });

  constructor(article, texts) {
    this.article = article;
    this.texts = texts;
    const parts = [...article.querySelectorAll(FOLLOWING)];
    this.parts = new Map(parts.map((part) => [part.dataset.part, part]));
    this.example = Object.fromEntries(parts.map((part) => [part.dataset.part, part.innerHTML]));
    this.shown = { ...this.example };
    this.works = new Map(this.#references().map((item) => [item.id, item.cloneNode(true)]));
  }

  // Python has escaped what was typed.
  show(parts) {
    for (const [name, part] of this.parts) {
      const html = parts[name] ?? "";
      if (html !== this.shown[name]) patch(part, (this.shown[name] = html));
    }
    this.#renumberCitations();
  }

  // A link to a note that shares inputs with this one takes them along.
  leadOn(queries = {}) {
    for (const link of this.article.querySelectorAll("a[href]:not([href^='#'])")) {
      const query = link.host === location.host && queries[link.pathname.split("/").at(-2)];
      if (!query && !link.dataset.carries) continue;
      link.search = query || "";
      link.dataset.carries = true;
    }
  }

  // "example" or "own" says whose the results are. "busy" and "stale" say that they are out of date.
  mark(state, text) {
    if (state !== "example") this.#flags ??= this.#addFlags();
    this.article.dataset.state = state;
    const outdated = state === "busy" || state === "stale";
    this.#notice.textContent = outdated ? text : this.texts.notice;
    for (const flag of this.#flags ?? []) flag.textContent = outdated ? text : "";
    for (const part of this.parts.values()) part.toggleAttribute("data-stale", outdated);
  }

  // The style sheet hides them all while the page shows the example. Gives those for stale parts.
  #addFlags() {
    const { article, texts } = this;
    const all = (selector) => [...article.querySelectorAll(selector)];
    const flag = (...words) => element("p", { className: "calc-flag" }, ...words);
    article.querySelector(".calc-form").after(this.#notice);
    for (const fixed of all(FIXED)) fixed.prepend(flag(texts.fixed));
    for (const files of all(".calc-downloads")) {
      files.before(flag(texts.files, " ", element("a", { href: "#calc-save" }, texts.ownFiles)));
    }
    for (const block of new Set(all(".calc-value, .calc-setting, .calc-claim").map(blockOf))) {
      if (!block || block.closest(FIXED)) continue;
      if (block.matches("p, li")) {
        block.classList.add("calc-of-example");
        block.prepend(element("span", { className: "calc-flag" }, texts.prose, " "));
      } else block.before(flag(texts.fixed));
    }
    return all(RESULTS).map((part) => {
      const stale = element("p", { className: "calc-outdated" });
      part.before(stale);
      return stale;
    });
  }

  #references() {
    return [...this.parts.get("references").querySelectorAll("li")];
  }

  // Another case may use other correlations, while the text round it cites the example's works.
  #renumberCitations() {
    const list = this.parts.get("references").querySelector("ol");
    for (const link of this.article.querySelectorAll('a[href^="#ref-"]')) {
      const id = link.getAttribute("href").slice(1);
      if (link.closest(FOLLOWING) || !this.works.has(id)) continue;
      if (!document.getElementById(id)) list.append(this.works.get(id).cloneNode(true));
      const number = this.#references().findIndex((item) => item.id === id) + 1;
      if (/^\[\d+\]$/.test(link.textContent)) link.textContent = `[${number}]`;
    }
  }
}

function patch(part, html) {
  const fresh = [...element("template", { innerHTML: html }).content.children];
  const old = [...part.children];
  fresh.forEach((block, index) => {
    if (!old[index]) part.append(block);
    else update(old[index], block);
  });
  old.slice(fresh.length).forEach((block) => block.remove());
}

// Setting mathematics is slow, so where only the numbers differ, only they are changed.
function update(old, fresh) {
  if (old.isEqualNode(fresh)) return;
  const [olds, freshes] = [[...old.childNodes], [...fresh.childNodes]];
  const isAlike = olds.length === freshes.length && old.cloneNode().isEqualNode(fresh.cloneNode());
  if (isAlike) olds.forEach((child, index) => update(child, freshes[index]));
  else old.replaceWith(fresh);
}

// The passage that a computed value stands in. A claim that stands alone bears on the one before.
function blockOf(tag) {
  const table = tag.closest(".md-typeset__scrollwrap") ?? tag.closest("table");
  let block = table ?? tag.closest("p, li") ?? tag.parentElement;
  while (block && !block.textContent.trim()) block = block.previousElementSibling;
  return block;
}
