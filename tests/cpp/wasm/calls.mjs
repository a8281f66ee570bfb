// Prints, as JSON, what the installed package makes of the text and the lexicon on standard input.
import { readFileSync } from "node:fs";
import { Annotator, TronconError } from "troncon";

const { grammar, text, lexicon, far } = JSON.parse(readFileSync(0, "utf-8"));
const plain = await Annotator.open(grammar);
const listed = plain.withLexicon(lexicon);

const rendered = {};
for (const format of ["text", "jsonl", "conllu"]) rendered[format] = listed.render(text, { format });
const phones = {};
for (const alphabet of listed.alphabets) {
  phones[alphabet] = listed.render(text, { alphabet, liaison: "formal" });
}

const sentences = listed.phonemize(text);
const slices = sentences.flatMap(({ start, tokens }) =>
  tokens.map((token) => text.slice(start + token.start, start + token.end)),
);
const splitter = listed.splitter({ maxChars: 40 });
const streamed = [...text.split("").flatMap((unit) => splitter.feed(unit)), ...splitter.finish()];

const errors = [];
for (const call of [
  () => plain.withLexicon("a,NOUN\nb,NAME"),
  () => plain.withLexicon(Buffer.from("a,NOUN\r\nAÿ,PROPN", "latin1").toString()),
  () => plain.render("a", { alphabet: "runes" }),
  () => plain.split("a", { maxChars: 0 }),
  () => Annotator.open(grammar, { archive: new Uint8Array(99) }),
  () => Annotator.open(grammar, { archive: Uint8Array.of(0x1f, 0x8b, 8) }),
  () => Annotator.open(grammar, { archive: "absent.far" }),
  () => (listed.close(), listed.annotate("a")),
]) {
  try {
    errors.push(await call());
  } catch (error) {
    errors.push(error instanceof TronconError && `${error.kind}: ${error.message}`);
  }
}

const fromFile = await Annotator.open(grammar, { archive: far, lexicon });
console.log(
  JSON.stringify({
    version: plain.version,
    rendered,
    phones,
    tokens: sentences.flatMap((sentence) => sentence.tokens.map((token) => token.text)),
    slices,
    pieces: fromFile.split(text, { maxChars: 40 }),
    streamed,
    places: streamed.map((piece) => text.substr(piece.start, piece.text.length)),
    errors,
  }),
);
