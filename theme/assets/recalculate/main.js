// Recalculates a note's page from its form. Every number and every sentence comes from Python.
import { Calculator } from "./calculator.js";
import { contentOf, holdingStill, isOnScreen, saveFile } from "./dom.js";
import { Figures } from "./figures.js";
import { Form } from "./form.js";
import { HandCheck } from "./hand.js";
import { Page } from "./page.js";
import { Sizes } from "./sizes.js";
import { Sweep } from "./sweep.js";
import { Toast } from "./toast.js";

const PAUSE = 40; // ms between a keystroke and its calculation
const PATIENCE = 400; // ms before a wait is shown, or a value refused that may be half typed

const root = document.getElementById("calc-form");
const article = root.closest("article");
const texts = JSON.parse(root.dataset.texts);
const about = { note_id: root.dataset.note, lang: root.dataset.lang };
const foreignKey = new RegExp(`^(${root.dataset.foreignKeys})$`);
const runtime = document.querySelector("script[data-runtime]").dataset.runtime;

const form = new Form(root, texts);
const page = new Page(article, texts);
const sizes = new Sizes(form);
const toast = new Toast(texts);
const calculator = new Calculator(new URL(runtime, location.href).href, (share) =>
  share === null ? toast.done("loading") : toast.progress("loading", share),
);
const figures = new Figures(article, texts, (request) => calculator.ask({ ...about, ...request }));
const inputs = () => ({ ...form.read(), ...sizes.read() });
const study = (request, ...rest) => calculator.ask({ ...about, ...inputs(), ...request }, ...rest);
const hand = new HandCheck(article, texts, study, about.note_id);
const sweepFold = root.querySelector("#calc-sweep");
const studies = [hand, ...(sweepFold ? [new Sweep(sweepFold, texts, study)] : [])];

let turn = 0; // of the newest change of the inputs; the reply to an older one is dropped
let shownQuery = ""; // what the address held when it was last read or written

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

// Whatever is under way for the earlier inputs is given up.
function nextTurn() {
  toast.done("sizing", "working");
  return ++turn;
}

function mark(state, text = texts[state], faulty = null) {
  page.mark(state, text);
  form.say(text, faulty);
  article.toggleAttribute("data-pending", state === "busy");
}

function setAddress(query, remember) {
  const url = new URL(location.href);
  url.search = query;
  if (url.href !== location.href) history[remember ? "pushState" : "replaceState"](null, "", url);
  noteAddress();
}

function noteAddress() {
  shownQuery = location.search;
  for (const link of document.querySelectorAll("a[hreflang]")) link.search = location.search;
}

// With remember, the browser's Back button returns to the inputs that were there before.
function show(calculated, remember) {
  toast.forgetFailure();
  holdingStill(() => {
    page.show(calculated.parts);
    form.accept(calculated);
    mark(calculated.query ? "own" : "example");
  });
  for (const each of studies) each.refresh();
  figures.show(calculated.query);
  page.leadOn(calculated.onward);
  setAddress(calculated.query, remember);
  sizes.remember(calculated.query);
  citeCase(calculated.query);
}

function showExample(remember) {
  nextTurn();
  show({ query: "", parts: page.example }, remember);
}

// With current, the results shown are those of the inputs: only a design was refused.
function refuse(problems, { lead = [], current = false } = {}) {
  holdingStill(() => {
    const loose = problems.filter(({ keys }) => !keys.length);
    form.list(loose, lead);
    form.markChanged();
    const faulty = form.refuse(problems);
    if (!current) mark("stale", texts.stale, faulty);
  });
  for (const each of studies) each.refresh();
  const typedIn = root.querySelector("[aria-invalid]:focus")?.parentElement;
  if (typedIn && isOnScreen(typedIn)) typedIn.scrollIntoView({ block: "nearest" });
}

function showRefusal() {
  (root.querySelector(".calc-error:not(:empty)") ?? form.problems).scrollIntoView({ block: "center" });
}

// Gives the reply, or nothing if the calculator failed or the inputs have changed since.
async function ask(request, again, pause = 0) {
  const mine = nextTurn();
  const isNewest = () => mine === turn;
  const wait = () => isNewest() && holdingStill(() => mark("busy", texts.busy));
  const timer = setTimeout(wait, PATIENCE);
  article.toggleAttribute("data-pending", true);
  if (calculator.cold) wait();
  calculator.start();
  await sleep(pause);
  const work = request.action === "design" ? "sizing" : "working";
  const onShare = (share) => (share || work === "sizing") && toast.progress(work, share);
  if (!calculator.cold) onShare(0);
  const reply = await calculator.ask({ ...about, ...request }, isNewest, onShare);
  clearTimeout(timer);
  if (isNewest()) toast.done(work);
  if (reply?.problems && pause) await sleep(PATIENCE);
  if (!isNewest()) return null;
  if (!reply.failure) return reply;
  holdingStill(() => mark("stale"));
  toast.fail(reply.failure, again);
  return null;
}

async function calculate({ pause = 0, remember = false } = {}) {
  if (form.isExample()) return showExample(remember);
  const reply = await ask({ action: "calculate", ...inputs() }, calculate, pause);
  if (!reply) return;
  if (reply.calculated) return show(reply.calculated, remember);
  refuse(reply.problems);
  // A preset that is refused, as some variants are meant to be, is a step for Back to undo too.
  if (remember) setAddress(new URLSearchParams({ preset: form.presets.value }), true);
}

async function design(freed = []) {
  const request = { action: "design", ...inputs() };
  request.chosen.push(...freed);
  const reply = await ask(request, () => design(freed));
  if (!reply) return;
  if (reply.fields) {
    form.fill(request.preset, reply.fields);
    sizes.set({ ...request, chosen: reply.chosen });
  }
  const isFromForm = isOnScreen(root);
  if (reply.calculated) show(reply.calculated, true);
  if (reply.problems) {
    refuse(reply.problems, { current: Boolean(reply.calculated) });
    showRefusal();
  } else if (!isFromForm) document.getElementById("calc-answer").scrollIntoView();
}

function start(preset, fields, filledBy) {
  form.fill(preset, fields);
  sizes.set(filledBy);
}

function linkHasInputs() {
  return [...new URLSearchParams(location.search).keys()].some((key) => !foreignKey.test(key));
}

async function openLink() {
  noteAddress();
  form.lock(); // an edit now would lose the link's other inputs
  const query = location.search.slice(1);
  const filledBy = sizes.recalled(query);
  const reply = await ask({ action: "link", query, ...filledBy }, openLink);
  if (!reply) return;
  start(reply.preset, reply.fields, filledBy);
  if (reply.calculated) {
    show(reply.calculated);
    if (location.hash) document.getElementById(location.hash.slice(1))?.scrollIntoView();
  } else {
    refuse(reply.problems, { lead: [texts.badLink] });
    showRefusal();
  }
}

function refuseFile(problems, lead) {
  form.list(problems, lead);
  form.problems.scrollIntoView({ block: "center" });
}

async function loadCase(file) {
  const content = await contentOf(file).catch(() => null);
  if (content === null) return refuseFile([], [texts.unreadable]);
  const reply = await calculator.ask({ ...about, action: "load", file_name: file.name, content });
  if (reply.failure) return toast.fail(reply.failure, () => loadCase(file));
  if (!reply.fields) return refuseFile(reply.problems);
  nextTurn();
  start(reply.preset, reply.fields);
  if (reply.calculated) show(reply.calculated, true);
  else refuse(reply.problems);
}

async function wordFile(request) {
  const listed = await calculator.ask({ ...request, action: "figures" });
  if (!listed.keys) return listed;
  toast.progress("drawing");
  const drawn = await figures.pictures(listed.query, listed.keys);
  const reply = drawn.failure ? drawn : await calculator.ask({ ...request, ...drawn });
  toast.done("drawing");
  return reply;
}

async function download(action) {
  const request = { ...about, ...inputs(), action, chapter: form.chapter.value };
  const reply = await (action === "docx" ? wordFile(request) : calculator.ask(request));
  if (reply.failure) return toast.fail(reply.failure, () => download(action));
  if (reply.file) saveFile(reply.file);
  const problems = reply.problems ?? [];
  const faulty = form.refuse(problems, [form.chapter]);
  if (problems.length) (faulty ?? root.querySelector("[aria-invalid]") ?? form.presets).focus();
}

const picker = root.querySelector("[type=file]");
const ACTIONS = {
  design: () => design(),
  redesign: () => design(sizes.keys),
  reset: () => (start(null), showExample(true)),
  hand: () => hand.open(),
  load: () => picker.click(),
  toml: download,
  docx: download,
};

article.addEventListener("click", (event) => {
  const action = event.target.dataset?.action;
  ACTIONS[action]?.(action);
  const link = event.target.closest("a[href^='#field-']");
  if (!link) return;
  event.preventDefault();
  form.reveal(document.getElementById(link.hash.slice(1)));
});
root.addEventListener("submit", (event) => event.preventDefault());
root.addEventListener("keydown", ({ key, target }) => {
  if (key === "Enter" && target.matches(".calc-fields input")) calculate();
});
root.addEventListener("input", ({ target }) => {
  if (target === form.presets) {
    start(target.value);
    calculate({ remember: true });
  } else if (form.fields.has(target.name)) {
    sizes.edited(target.name);
    calculate({ pause: PAUSE });
  }
});
picker.addEventListener("change", async () => {
  if (picker.files.length) await loadCase(picker.files[0]);
  picker.value = "";
});
addEventListener("popstate", () => {
  if (location.search === shownQuery) return;
  if (linkHasInputs()) return openLink();
  start(null);
  showExample();
});

article.querySelector("h1").after(root);
article.append(toast.root);
sizes.set();
mark("example");
root.hidden = false;
noteAddress();
hand.resume();
if (linkHasInputs()) openLink();
else hand.refresh();
