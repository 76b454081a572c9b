// "What if": one input's sweep, drawn again whenever it or the case changes while it is unfolded.
import { asHtml, element } from "./dom.js";

const PAUSE = 400; // ms; the results of an edit come first

export class Sweep {
  #turn = 0;
  #timer;

  constructor(root, texts, ask) {
    Object.assign(this, { root, texts, ask });
    const named = (name) => root.querySelector(`[name=sweep-${name}]`);
    [this.input, this.result] = [named("input"), named("result")];
    this.ends = [named("from"), named("to")];
    this.output = root.querySelector(".calc-swept");
    root.addEventListener("toggle", () => this.refresh(0));
    root.addEventListener("input", ({ target }) => {
      if (target === this.input) for (const end of this.ends) end.value = end.placeholder = "";
      this.refresh();
    });
  }

  refresh(pause = PAUSE) {
    const mine = ++this.#turn;
    clearTimeout(this.#timer);
    this.output.ariaBusy = "true";
    if (this.root.open) this.#timer = setTimeout(() => this.#draw(() => mine === this.#turn), pause);
  }

  async #draw(isNewest) {
    const bar = element("progress", { ariaLabel: this.texts.working });
    this.output.querySelector("progress")?.remove();
    this.output.prepend(bar);
    const ends = this.ends.map((end) => end.value);
    const request = { action: "sweep", swept: this.input.value, result: this.result.value, ends };
    const reply = await this.ask(request, isNewest, (share) => (bar.value = share));
    if (!isNewest()) return;
    reply.ends?.forEach((text, n) => (this.ends[n].placeholder = text));
    const lines = reply.lines ?? [asHtml(this.texts[reply.failure ?? "unready"])];
    this.output.innerHTML = reply.svg ?? ""; // Python has escaped what was typed
    if (reply.svg) Object.assign(this.output.firstChild, { role: "img", ariaLabel: this.texts.chart });
    else if (!lines.length) lines.push(asHtml(this.texts.undrawn));
    this.output.append(...lines.map((innerHTML) => element("p", { innerHTML })));
    this.output.ariaBusy = null;
  }
}
