// Loads the chosen language, and shows the text's reading as it is typed.
import { drawn } from "./drawing.js";
import { Annotator } from "./troncon/index.js";

const SAMPLES = {
  fr: "Les poules du couvent couvent. Le 21 mai, M. Roy est bien arrivé avec ses 2 enfants et 15 €.",
  en: "Dr. Lee will record a new record on May 3, and each ticket costs $12.50.",
};
const MOST_TOKENS = 1500; // Drawing more would slow the typing.

const page = Object.fromEntries([...document.querySelectorAll("[id]")].map((each) => [each.id, each]));
const loads = new Map();
let plain = null; // The chosen language, once it has loaded.
let listed = null; // The same with the user's words, if there are any.
let lexiconNote = "";

async function load() {
  const grammar = page.grammar.value;
  const isChosen = () => page.grammar.value === grammar;
  if (["", ...Object.values(SAMPLES)].includes(page.text.value)) page.text.value = SAMPLES[grammar];
  page.text.lang = page.sentences.lang = grammar;
  page["liaison-choice"].hidden = grammar !== "fr";
  plain = null;
  page.results.hidden = page.retry.hidden = true;
  page.progress.hidden = false;
  page.progress.removeAttribute("value");
  page.status.textContent = `Loading ${page.grammar.selectedOptions[0].text}…`;
  const onProgress = (loaded, total) => {
    if (isChosen() && total) Object.assign(page.progress, { max: total, value: loaded });
  };
  if (!loads.has(grammar)) loads.set(grammar, Annotator.open(grammar, { onProgress }));
  try {
    const annotator = await loads.get(grammar);
    if (isChosen()) adopt(annotator);
  } catch (error) {
    loads.delete(grammar);
    if (!isChosen()) return;
    page.status.textContent = `It could not be loaded: ${error.message}`;
    page.retry.hidden = false;
  }
  if (isChosen()) page.progress.hidden = true;
}

function adopt(annotator) {
  plain = annotator;
  const chosen = plain.alphabets.includes(page.alphabet.value) ? page.alphabet.value : "ipa";
  page.alphabet.replaceChildren(...plain.alphabets.map((name) => new Option(name)));
  page.alphabet.value = chosen;
  readLexicon();
}

function readLexicon() {
  if (!plain) return;
  listed?.close();
  listed = null;
  try {
    if (page.lexicon.value.trim()) listed = plain.withLexicon(page.lexicon.value);
    lexiconNote = listed?.notices.join(" ") ?? "";
  } catch (error) {
    lexiconNote = `Your words are not used: ${error.message}.`;
  }
  show();
}

function show() {
  if (!plain) return;
  const annotator = listed ?? plain;
  const options = { alphabet: page.alphabet.value, liaison: page.liaison.value };
  const sentences = annotator.phonemize(page.text.value, options);
  let tokens = 0;
  const shown = sentences.filter((each) => (tokens += each.tokens.length) <= MOST_TOKENS);
  page.sentences.replaceChildren(...shown.map(drawn));
  page.phones.textContent = annotator.render(page.text.value, options).trimEnd();
  page.results.hidden = sentences.length === 0;
  const cut = `Chunks are drawn for the first ${shown.length} of ${sentences.length} sentences.`;
  page.status.textContent = `${lexiconNote} ${shown.length < sentences.length ? cut : ""}`.trim();
}

let typing;
page.lexicon.addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(readLexicon, 300);
});
for (const id of ["text", "alphabet", "liaison"]) page[id].addEventListener("input", show);
page.grammar.addEventListener("input", load);
page.retry.addEventListener("click", load);
load();
