// The public classes. index.d.ts documents them.
import { TronconError } from "./errors.js";
import { Handle, Library } from "./library.js";
import { ARCHIVES, download, unpacked } from "./loading.js";

export { TronconError };

const PIECE_FIELDS = 4; // Of `troncon_piece`.
const MOST_CHARS = 2 ** 28;

export class Annotator {
  #handle;

  static async open(grammar = "fr", { archive, lexicon, onProgress } = {}) {
    archive ??= ARCHIVES.get(checked(grammar).split("-")[0]);
    if (!archive) throw new TronconError("archive", `no grammar ${grammar}: give its archive`);
    const isAddress = typeof archive === "string" || archive instanceof URL;
    const bytes = isAddress ? download(archive, onProgress) : Promise.resolve(bytesOf(archive));
    const [library, [size, write]] = await Promise.all([Library.start(), bytes.then(unpacked)]);
    const place = library.allocate(size, write);
    const [opened] = library.attempt("open_memory", 1, () => [place, size, library.string(grammar)]);
    const plain = new Annotator(new Handle(library, "annotator", opened));
    return lexicon === undefined ? plain : plain.withLexicon(lexicon);
  }

  constructor(handle) {
    if (!(handle instanceof Handle)) throw new TypeError("use `await Annotator.open(grammar)`");
    const { library, address } = (this.#handle = handle);
    const listed = (name, mark) => library.text(library.call(name, address)).split(mark);
    this.version = library.text(library.call("version"));
    this.alphabets = listed("alphabets", " ").filter(Boolean);
    this.notices = listed("notices", "\n").filter(Boolean);
  }

  withLexicon(table) {
    const { library, address } = this.#handle;
    const given = typeof table === "string" ? undamaged(table) : bytesOf(table);
    const [opened] = library.attempt("with_lexicon_memory", 1, () => [
      address,
      ...library.span(given),
    ]);
    return new Annotator(new Handle(library, "annotator", opened));
  }

  render(text, { format, alphabet, liaison, lines } = {}) {
    const { library, address } = this.#handle;
    const [stream] = library.attempt("stream_open", 1, () => {
      const names = [alphabet, liaison, format].map((name) => library.string(name));
      return [address, library.struct([names[0], names[1], lines ? 1 : 0, names[2], 1])];
    });
    try {
      const prepare = () => [stream, ...library.span(checked(text)), 1];
      return library.text(...library.attempt("stream_feed", 2, prepare));
    } finally {
      library.call("stream_free", stream);
    }
  }

  annotate(text, options = {}) {
    const lines = this.render(text, { ...options, format: "jsonl" }).split("\n");
    const sentences = lines.slice(0, -1).map((line) => JSON.parse(line));
    if (/[\u{10000}-\u{10ffff}]/u.test(text)) countCodeUnits(text, sentences);
    return sentences;
  }

  phonemize(text, options = {}) {
    return this.annotate(text, { ...options, alphabet: options.alphabet ?? "ipa" });
  }

  split(text, options) {
    const splitter = this.splitter(options);
    try {
      return splitter.finish(text);
    } finally {
      splitter.close();
    }
  }

  splitter({ maxChars = 200, minChars = 1 } = {}) {
    if (![maxChars, minChars].every(Number.isInteger) || minChars < 1 || minChars > maxChars) {
      const rule = "1 <= minChars <= maxChars must hold in whole numbers";
      throw new TronconError("argument", `${rule}, not ${minChars} and ${maxChars}`);
    }
    const { library, address } = this.#handle;
    const sizes = [maxChars, minChars].map((size) => Math.min(size, MOST_CHARS));
    const [opened] = library.attempt("splitter_open", 1, () => [address, ...sizes]);
    return new Splitter(new Handle(library, "splitter", opened));
  }

  close() {
    this.#handle.close();
  }
}

class Splitter {
  #handle;
  #start = 0;
  #half = ""; // The first half of a character that the next fragment ends.

  constructor(handle) {
    this.#handle = handle;
  }

  feed(fragment) {
    return this.#cut(fragment, false);
  }

  finish(fragment = "") {
    return this.#cut(fragment, true);
  }

  close() {
    this.#handle.close();
  }

  #cut(fragment, last) {
    const { library, address } = this.#handle;
    const text = this.#half + checked(fragment);
    this.#half = !last && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
    const whole = text.slice(0, text.length - this.#half.length);
    const prepare = () => [address, ...library.span(whole), last ? 1 : 0];
    const [first, count] = library.attempt("splitter_feed", 2, prepare);
    const pieces = Array.from({ length: count }, (_, index) => {
      const fields = library.fields(first + 4 * PIECE_FIELDS * index, PIECE_FIELDS);
      const [place, begin, end, boundary] = fields;
      const piece = { text: library.text(place, end - begin), start: this.#start };
      this.#start += piece.text.length;
      return { ...piece, boundary: boundary ? library.text(boundary) : null };
    });
    if (last) this.#start = 0;
    return pieces;
  }
}

function checked(text) {
  if (typeof text !== "string") throw new TypeError(`a string is needed, not ${typeof text}`);
  return text;
}

// A file in a code page that is read as UTF-8 loses its accents, and its rows would match nothing.
function undamaged(table) {
  const line = table.split(/\r\n?|\n/).findIndex((row) => row.includes("\ufffd")) + 1;
  if (line === 0) return table;
  throw new TronconError("input", `line ${line}: a letter is lost (U+FFFD): save the table as UTF-8`);
}

function bytesOf(value) {
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (value instanceof Uint8Array) return value;
  throw new TypeError(`a string or bytes are needed, not ${typeof value}`);
}

// The engine's offsets count code points, and those of JavaScript count UTF-16 units.
function countCodeUnits(text, sentences) {
  let points = 0;
  let units = 0;
  const unitsBefore = (point) => {
    for (; points < point; points++) units += text.codePointAt(units) > 0xffff ? 2 : 1;
    return units;
  };
  for (const sentence of sentences) {
    const first = sentence.start;
    sentence.start = unitsBefore(first);
    for (const token of sentence.tokens) {
      token.start = unitsBefore(first + token.start) - sentence.start;
      token.end = unitsBefore(first + token.end) - sentence.start;
    }
  }
}
