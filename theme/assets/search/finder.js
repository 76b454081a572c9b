// Finds the sections that match a query, and gives them by page, as the theme shows them.
import MiniSearch from "./minisearch.js";
import { SYNONYMS } from "./synonyms.js";
import { spelling, stem, WORD, wordsOf } from "./words.js";

const TEASER = { before: 60, after: 200 }; // characters around the first match
const SMALL_WORDS = new Set("a an and for how in of on the to в для з і із й на та у як".split(" "));
// A value of the reader's own task is on no page.
const QUANTITY = /(?<![\p{L}\d-])\d[\d.,]*\s?(?:%|°\s?[cс]?|[кмkm]?(?:вт|w|па|pa)|кг|kg|т|t)(?![\p{L}\d])/giu;
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

const stems = new Map();
// A word is indexed as it is written, for a query that is half typed, and by its stem.
const stemTerm = (word) => stems.get(word) ?? stems.set(word, `~${stem(word)}`).get(word);
const meaningful = (text) => wordsOf(text).filter((word) => !SMALL_WORDS.has(word));
const phrase = (text) => meaningful(text).map(stemTerm);
const GROUPS = SYNONYMS.map((names) => names.map(phrase));

const plain = (html) =>
  html
    .replace(/<\/?su[bp]>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/(?<=\p{Ll}{4})(?=[\d−])/gu, " ") // a label and its value
    .replace(/&(amp|lt|gt|quot|#x27);/g, (_entity, name) => ENTITIES[name]);
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const all = (queries) => ({ combineWith: "AND", queries });
const any = (queries) => ({ combineWith: "OR", queries });

// The query in parts, each a word or a known phrase, with its other names.
function partsOf(query) {
  const named = query.replace(/(?:фреон|хладон|freon)\p{L}*[- ]?(?=\d\d)/giu, "R");
  const subject = meaningful(named.replace(QUANTITY, " "));
  const words = subject.length ? subject : meaningful(named);
  const parts = [];
  while (words.length) {
    const terms = words.map(stemTerm);
    const begins = (name) => name.every((term, place) => term === terms[place]);
    const [known] = GROUPS.flat().filter(begins).sort((a, b) => b.length - a.length);
    const others = GROUPS.find((names) => names.includes(known))?.filter((name) => name !== known);
    parts.push({ typed: words.splice(0, known?.length ?? 1), others: others ?? [] });
  }
  return parts;
}

function askFor({ typed, others }, isLast, fuzzy) {
  // A known term is whole: котел does not ask for котельня.
  const written = (word) => ({ queries: [word], prefix: isLast && !others.length, fuzzy: !/\d/.test(word) && fuzzy });
  const own = all(typed.map((word) => any([stemTerm(word), written(word)])));
  return any([own, ...others.map((name) => ({ ...all(name), boostTerm: () => 0.5 }))]);
}

export class Finder {
  constructor(entries) {
    this.pages = new Map();
    this.sections = entries.map(({ location, title, text }, id) => {
      const address = location.split("#")[0];
      const section = { id, location, title: plain(title), text: plain(text) };
      if (!this.pages.has(address)) this.pages.set(address, section);
      const page = this.pages.get(address);
      return Object.assign(section, { address, page, pageTitle: page.title });
    });
    this.index = new MiniSearch({
      fields: ["pageTitle", "title", "text"],
      tokenize: (text) => text.match(WORD)?.filter((word) => !/^\d+$/.test(word) || word.length > 2) ?? [],
      processTerm: (typed) => [spelling(typed)].flatMap((word) => [word, stemTerm(word)]),
      searchOptions: { tokenize: (term) => [term], processTerm: (term) => term, boost: { title: 4 } },
    });
    this.index.addAll(this.sections);
  }

  find(query) {
    const parts = partsOf(query);
    if (!parts.length) return [];
    const asked = (fuzzy) => parts.map((part) => askFor(part, part === parts.at(-1), fuzzy));
    // Every word; failing that, with a slip of the finger forgiven; failing that, any word.
    for (const tree of [all(asked(false)), all(asked(0.2)), any(asked(false))]) {
      const hits = this.index.search(tree);
      if (hits.length) return this.#byPage(hits, tree, parts);
    }
    return [];
  }

  #byPage(hits, tree, parts) {
    const titled = new Set(this.index.search(tree, { fields: ["pageTitle"] }).map(({ id }) => id));
    const names = [parts.flatMap(({ typed }) => typed.map(stemTerm)), ...(parts[1] ? [] : parts[0].others)];
    const mentioned = parts.flatMap(({ typed, others }) => [typed.map(stemTerm), ...others]);
    const found = new Map();
    for (const hit of hits) {
      const { page } = this.sections[hit.id];
      found.set(page, [...(found.get(page) ?? []), hit]);
    }
    return [...found]
      .map(([page, own]) => ({ page, own, rank: rank(page, titled.has(page.id), names, mentioned), weight: weight(page, own) }))
      .sort((a, b) => b.rank - a.rank || b.weight - a.weight)
      .map(({ page, own }) => this.#shown(page, own, titled.has(page.id)));
  }

  // The theme wants the page itself among its sections, and folds those that score below the first.
  #shown(page, hits, isTitled) {
    const terms = new Set(hits.flatMap((hit) => hit.terms));
    const inOwnWords = (hit) => Object.values(hit.match).flat().some((field) => field !== "pageTitle");
    const sections = hits.filter((hit) => hit.id !== page.id && inOwnWords(hit)).map(({ id }) => this.sections[id]);
    const leads = isTitled || hits[0].id === page.id;
    return (leads ? [page, ...sections] : [...sections, page]).map(({ location, title, text }, place) => ({
      location,
      title: marked(title, terms),
      text: marked(teaser(text, terms), terms),
      score: place ? 0 : 1,
      terms: {},
    }));
  }
}

// First the note that the query names, then pages with it in their title, then their chapter
// and a note that a part of the query names.
function rank({ address }, isTitled, names, mentioned) {
  const [, name] = address.split("/");
  const own = phrase(name ?? "").join("");
  const asked = names.map((terms) => terms.join(""));
  if (asked.includes(own)) return 4;
  if (address.startsWith("notebooks/")) return 0; // they need Python
  if (!isTitled) return Number(mentioned.some((terms) => terms.join("") === own));
  if (asked.some((terms) => own.endsWith(terms))) return 3; // ammonia-condenser, not condenser-load
  return name ? 2 : 1;
}

// The reference pages and the notebooks repeat the words of the notes.
function weight({ address }, hits) {
  const total = hits.reduce((sum, { score }, place) => sum + score / (place + 1), 0);
  return /^(reference\/|notebooks\/|$)/.test(address) ? total / 4 : total;
}

const matches = (typed, terms) => terms.has(spelling(typed)) || terms.has(stemTerm(spelling(typed)));

function teaser(text, terms) {
  let at = 0;
  for (const word of text.matchAll(WORD)) {
    if (!matches(word[0], terms)) continue;
    at = word.index;
    break;
  }
  const start = at > TEASER.before ? text.lastIndexOf(" ", at - TEASER.before) + 1 : 0;
  const end = text.indexOf(" ", at + TEASER.after);
  return `${start ? "… " : ""}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
}

const marked = (text, terms) =>
  text
    .split(new RegExp(`(${WORD.source})`, "u"))
    .map((piece, place) => (place % 2 && matches(piece, terms) ? `<mark>${piece}</mark>` : escaped(piece)))
    .join("");
