// A typed use of every call. tsc checks it against index.d.ts, and Node against the package.
import { Annotator, TronconError } from "troncon";
import type { Boundary, PhonemizedToken, Piece, Sentence, Splitter, Token } from "troncon";

// The compiler requires each declared field, and the run requires that there is no other.
function checkFields<T extends object>(found: T, declared: Record<keyof T, 1>): void {
  const [left, right] = [found, declared].map((each) => Object.keys(each).sort().join());
  if (left !== right) throw new Error(`the fields are ${left}, and the types say ${right}`);
}

const plain = await Annotator.open("fr", { onProgress: (loaded, total) => loaded / total });
const french: Annotator = plain.withLexicon("RdV,NOUN,rendez-vous");
const facts: string[] = [french.version, ...french.alphabets, ...french.notices];

const sentence: Sentence = french.annotate("Un RdV.", { lines: true })[0];
checkFields(sentence, { text: 1, start: 1, modality: 1, tokens: 1 });
const fields = { text: 1, start: 1, end: 1, spoken: 1, tag: 1, upos: 1, sequence: 1 } as const;
checkFields<Token>(sentence.tokens[0], { ...fields, boundary: 1 });
const said: PhonemizedToken = french.phonemize("Un ami", { liaison: "formal" })[0].tokens[0];
checkFields(said, { ...fields, boundary: 1, ipa: 1, liaison: 1 });
const rendered: string = french.render("Un RdV.", { format: "conllu", alphabet: "espeak" });

const splitter: Splitter = french.splitter({ maxChars: 40, minChars: 2 });
const pieces: Piece[] = [...splitter.feed("Bon"), ...splitter.finish("jour."), ...french.split("Ah")];
checkFields(pieces[0], { text: 1, start: 1, boundary: 1 });
const boundary: Boundary | null = pieces[0].boundary;
splitter.close();

// @ts-expect-error: `annotate` gives no phones.
sentence.tokens[0].ipa;
try {
  // @ts-expect-error: there is no such format.
  french.render("Un RdV.", { format: "xml" });
  throw new Error("an unknown format was taken");
} catch (error) {
  if (!(error instanceof TronconError && error.kind === "argument")) throw error;
}
french.close();
