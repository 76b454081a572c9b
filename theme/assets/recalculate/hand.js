// "Check my calculation": a field under every step, and a bar that names the first to depart.
import { element, holdingStill } from "./dom.js";
import { Kept } from "./kept.js";

const PAUSE = 300; // ms, lest a number be judged while it is half typed

export class HandCheck {
  #rows = new Map(); // by the step's key
  #finding = element("p", { role: "status" });
  #turn = 0;
  #timer;

  constructor(article, texts, ask, noteId) {
    Object.assign(this, { article, texts, ask });
    this.kept = new Kept("localStorage", `hand ${noteId}`); // her values, by the step's key
    this.tab = new Kept("sessionStorage", `hand ${noteId}`);
    this.values = new Map(Object.entries(this.kept.read()).filter(([, text]) => typeof text === "string"));
    const button = (text, onclick) => element("button", { className: "md-button", onclick }, text);
    this.clear = button(texts.clear, () => this.#clear());
    const tools = element("div", {}, this.clear, button(texts.close, () => this.#close()));
    this.bar = element("div", { className: "calc calc-handbar" }, this.#finding, tools);
  }

  // A reload leaves it open.
  resume() {
    if (this.tab.read().open) this.#showBar();
  }

  async open() {
    this.tab.write({ open: true });
    this.#showBar();
    await this.refresh();
    this.article.querySelector(".calc-hand")?.scrollIntoView({ block: "center" });
  }

  async refresh() {
    if (!this.bar.isConnected) return;
    const mine = ++this.#turn;
    const isNewest = () => mine === this.#turn;
    this.bar.ariaBusy = "true";
    const reply = await this.ask({ action: "hand", hand: Object.fromEntries(this.values) }, isNewest);
    if (!isNewest()) return;
    this.bar.ariaBusy = null;
    holdingStill(() => this.#show(reply));
  }

  #showBar() {
    this.article.append(this.bar);
    this.#finding.replaceChildren(this.texts.hand);
    this.clear.hidden = !this.values.size;
  }

  // Python has escaped the labels, the verdicts and the finding.
  #show({ steps, finding, first, failure }) {
    for (const row of this.#rows.values()) row.hidden = true;
    for (const { key, anchor, label, verdict, error } of steps ?? []) {
      const row = this.#rows.get(key) ?? this.#newRow(key);
      const [caption, field, reply] = row.children;
      if (row.dataset.label !== label) caption.innerHTML = row.dataset.label = label;
      if (error) reply.textContent = error;
      else reply.innerHTML = verdict;
      reply.classList.toggle("calc-error", Boolean(error));
      field.ariaInvalid = error ? "true" : null;
      row.classList.toggle("calc-faulty", key === first);
      row.hidden = false;
      const step = document.getElementById(anchor);
      if (row.parentElement !== step) step?.append(row);
    }
    const said = element(first ? "a" : "span");
    if (first) said.href = `#${this.#rows.get(first)?.parentElement?.id}`;
    if (finding) said.innerHTML = finding;
    else said.textContent = this.texts[failure ?? (steps ? "hand" : "unready")];
    this.#finding.replaceChildren(said);
  }

  #newRow(key) {
    const id = `hand-${key}`;
    const oninput = () => {
      this.#keep(key, field.value);
      this.bar.ariaBusy = "true";
      this.#turn += 1;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.refresh(), PAUSE);
    };
    const field = element("input", { id, oninput, autocomplete: "off", spellcheck: false });
    field.value = this.values.get(key) ?? "";
    field.setAttribute("aria-describedby", `${id}-reply`);
    const reply = element("p", { id: `${id}-reply`, className: "calc-reply" });
    const label = element("label", { htmlFor: id });
    const row = element("div", { className: "calc-field calc-hand" }, label, field, reply);
    this.#rows.set(key, row);
    return row;
  }

  // Another tab may have kept values of other steps meanwhile.
  #keep(key, text) {
    if (text.trim()) this.values.set(key, text);
    else this.values.delete(key);
    this.kept.write({ ...this.kept.read(), [key]: this.values.get(key) });
    this.clear.hidden = !this.values.size;
  }

  #clear() {
    for (const row of this.#rows.values()) row.querySelector("input").value = "";
    this.values.clear();
    this.kept.write({});
    this.#showBar();
    this.refresh();
  }

  #close() {
    this.tab.write({});
    this.#turn += 1;
    for (const each of [this.bar, ...this.#rows.values()]) each.remove();
  }
}
