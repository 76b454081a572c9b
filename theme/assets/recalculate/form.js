// The fields of a note's form, and what is said beside them. It is set by calcs/handbook/form.py.
import { asHtml, element, holdingStill } from "./dom.js";

const IN_VIEW = ".calc-changed, .calc-doubtful, .calc-faulty, :focus-within";

export class Form {
  constructor(root, texts) {
    this.root = root;
    this.texts = texts;
    this.presets = root.querySelector("#field-preset");
    this.chapter = root.querySelector("#field-chapter");
    this.problems = root.querySelector(".calc-problems");
    this.status = root.querySelector("[role=status]");
    this.fields = new Map(
      [...root.querySelectorAll(".calc-fields [name]")].map((field) => [field.name, field]),
    );
    // What a plant gives the inputs of its parts in the worked example.
    this.standing = Object.fromEntries([...this.fields].map(([key, field]) => [key, field.placeholder]));
    this.folds = new Map(
      [...root.querySelectorAll(".calc-fields details")].map((fold) => [
        fold,
        [...fold.querySelectorAll(".calc-field")],
      ]),
    );
    root.addEventListener("toggle", () => this.arrange(), true);
    root.addEventListener("focusin", ({ target }) => {
      this.#explain(target.closest(".calc-field"));
      if (target.value === texts.auto) target.select?.(); // a number takes its place
    });
    const onSight = (changes) => root.toggleAttribute("data-in-view", changes.at(-1).isIntersecting);
    new IntersectionObserver(onSight).observe(root);
  }

  read() {
    const typed = [...this.fields].map(([key, field]) => [key, field.value]);
    return { preset: this.presets.value || null, fields: Object.fromEntries(typed) };
  }

  // Until it is next filled.
  lock(locked = true) {
    for (const group of this.root.querySelectorAll("fieldset")) group.disabled = locked;
  }

  // Without fields, it takes those of the preset.
  fill(preset, fields) {
    this.lock(false);
    this.presets.value = preset ?? "";
    fields ??= fieldsOf(this.presets.selectedOptions[0]);
    this.root.querySelectorAll("option.calc-stray").forEach((option) => option.remove());
    for (const [key, field] of this.fields) {
      field.value = fields[key] ?? field.value;
      if (field.selectedIndex === -1) {
        field.append(element("option", { className: "calc-stray", selected: true }, fields[key]));
      }
    }
  }

  isExample() {
    return !this.presets.value && !this.retyped().length;
  }

  // A default's mark goes when its value is changed. Of refused inputs only the text is known.
  markChanged(changed = this.retyped(this.presets.options[0])) {
    for (const [key, field] of this.fields) {
      field.parentElement.classList.toggle("calc-changed", changed.includes(key));
    }
  }

  // A value in other words is shown as read, and one far from usual is queried.
  accept({ changed = [], readings = {}, doubts = {}, standing = this.standing } = {}) {
    this.list([]);
    this.markChanged(changed);
    for (const [key, field] of this.fields) {
      this.#reply(field, asHtml(doubts[key] ?? readings[key] ?? ""), false);
      field.parentElement.classList.toggle("calc-doubtful", key in doubts);
      field.placeholder = standing[key] ?? "";
    }
    this.arrange();
  }

  // Every field at fault is marked, but a problem is told once. Gives the first that tells one.
  refuse(problems, fields = [...this.fields.values()]) {
    const told = new Map();
    const faulty = new Set();
    for (const { keys, html } of problems) {
      const named = keys.flatMap((key) => fields.filter((field) => field.name === key));
      const having = (name) => named.find((field) => field.parentElement.classList.contains(name));
      const teller = having("calc-current") ?? having("calc-changed") ?? named[0];
      if (teller) told.set(teller, new Set(told.get(teller)).add(html));
      for (const field of named) faulty.add(field);
    }
    for (const field of fields) {
      this.#reply(field, [...(told.get(field) ?? [])].join(" "), faulty.has(field));
    }
    this.arrange();
    return fields.find((field) => told.has(field));
  }

  // What belongs to no field: the script's own texts, then problems, whose markup Python has escaped.
  list(problems, lead = []) {
    const lines = [...lead.map(asHtml), ...problems.map(({ html }) => html)];
    this.problems.replaceChildren(...lines.map((innerHTML) => element("p", { innerHTML })));
  }

  say(text, faulty) {
    const link = faulty ? [" ", element("a", { href: `#${faulty.id}` }, this.texts.mend)] : [];
    const line = element("span", {}, text, ...link);
    if (!line.isEqualNode(this.status.firstChild)) this.status.replaceChildren(line);
  }

  // The fields that differ from a preset's.
  retyped(option = this.presets.selectedOptions[0]) {
    const start = fieldsOf(option);
    return [...this.fields.keys()].filter((key) => this.fields.get(key).value !== start[key]);
  }

  reveal(field) {
    field.closest("details")?.toggleAttribute("open", true);
    this.arrange();
    field.focus({ preventScroll: true });
    field.scrollIntoView({ block: "center" });
  }

  // A closed group leaves out, below it, the fields that must stay in view.
  arrange() {
    for (const [fold, rows] of this.folds) {
      const isOut = (row) => !fold.open && row.matches(IN_VIEW);
      place(rows.filter((row) => !isOut(row)), fold);
      place(rows.filter(isOut), fold.parentElement);
    }
  }

  // The key and the range stay until another field is entered, lest a button move as it is pressed.
  #explain(row) {
    if (!row) return;
    holdingStill(() => {
      this.root.querySelector(".calc-current")?.classList.remove("calc-current");
      row.classList.add("calc-current");
    });
  }

  #reply(field, html, invalid) {
    const reply = field.parentElement.querySelector(".calc-reply");
    if (reply.innerHTML !== html) reply.innerHTML = html;
    reply.classList.toggle("calc-error", invalid);
    field.parentElement.classList.toggle("calc-faulty", invalid);
    field.ariaInvalid = invalid ? "true" : null;
  }
}

function fieldsOf(option) {
  return JSON.parse(option.dataset.fields);
}

// In this order. A row that is already there is not moved, which would take its focus.
function place(rows, parent) {
  let next = null;
  for (const row of [...rows].reverse()) {
    if (row.parentElement !== parent) parent.insertBefore(row, next);
    next = row;
  }
}
