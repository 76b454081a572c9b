// Which fields a design has filled. A link does not say, so the tab remembers it for each address.
import { element } from "./dom.js";
import { Kept } from "./kept.js";

export class Sizes {
  #chosen = new Set();
  #overruled = new Set(); // chosen, and then edited: kept even at its default

  constructor(form) {
    this.form = form;
    this.kept = new Kept("sessionStorage", `sizes ${form.root.dataset.note}?`);
    this.keys = form.root.querySelector("[data-sizes]")?.dataset.sizes.split(" ") ?? [];
  }

  read() {
    return { chosen: [...this.#chosen], overruled: [...this.#overruled] };
  }

  set({ chosen = [], overruled = [] } = {}) {
    this.#chosen = new Set(chosen);
    this.#overruled = new Set(overruled.filter((key) => !this.#chosen.has(key)));
    this.#mark();
  }

  edited(key) {
    if (this.#chosen.delete(key)) this.#overruled.add(key);
    this.#mark();
  }

  remember(query) {
    if (this.keys.length) this.kept.write(this.read(), query);
  }

  recalled(query) {
    const kept = this.kept.read(query);
    const known = (keys) => (Array.isArray(keys) ? keys.filter((key) => this.form.fields.has(key)) : []);
    return { chosen: known(kept.chosen), overruled: known(kept.overruled) };
  }

  #mark() {
    const { form } = this;
    for (const [key, field] of form.fields) {
      const mark = field.parentElement.querySelector(".calc-chosen");
      if (!this.#chosen.has(key)) mark?.remove();
      else if (!mark) {
        field.labels[0].append(element("span", { className: "calc-chosen" }, " ", form.texts.chosen));
      }
    }
    const own = [...form.retyped(), ...this.#overruled].filter((key) => !this.#chosen.has(key));
    const anew = form.root.querySelector("[data-action=redesign]");
    if (anew) anew.hidden = !own.some((key) => this.keys.includes(key));
  }
}
