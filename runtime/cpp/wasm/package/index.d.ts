/** From the weakest: minor, intermediate, major, terminal. */
export type Boundary = "fm" | "FI" | "FM" | "FT";

export interface Token {
  text: string;
  /** `sentence.text.slice(start, end)` is the token. */
  start: number;
  end: number;
  spoken: string | null;
  tag: string;
  upos: string;
  /** The kind of its chunk: nominal, verbal or transitional. */
  sequence: "N" | "V" | "T" | null;
  /** The one that follows it. */
  boundary: Boundary | null;
}

export interface PhonemizedToken extends Token {
  /** Its phones, in the alphabet that was asked for. */
  ipa: string | null;
  /** The consonant that links it to the next word. */
  liaison: string | null;
}

export interface Sentence<T extends Token = Token> {
  text: string;
  /** Its index in the whole text. */
  start: number;
  modality: "assertive" | "interrogative";
  tokens: T[];
}

export interface Piece {
  text: string;
  /** Its index in the whole text. */
  start: number;
  /** The one that it ends at. */
  boundary: Boundary | null;
}

export type Bytes = Uint8Array | ArrayBuffer;

export interface OpenOptions {
  /** A `.pack`, `.far` or `.far.gz`, in place of the package's: its address, path or bytes. */
  archive?: URL | string | Bytes;
  /** The content of a user's table of words. */
  lexicon?: string | Bytes;
  /** Follows the archive's download, in bytes. `total` is 0 if it is not known. */
  onProgress?: (loaded: number, total: number) => void;
}

export interface AnnotateOptions {
  /** Each line is one sentence. */
  lines?: boolean;
}

export interface PhonemizeOptions extends AnnotateOptions {
  /** One of the annotator's `alphabets`. */
  alphabet?: string;
  liaison?: "casual" | "standard" | "formal";
}

export interface RenderOptions extends PhonemizeOptions {
  format?: "text" | "jsonl" | "conllu";
}

/** Sizes count code points. */
export interface SplitOptions {
  /** 200 by default. */
  maxChars?: number;
  /** A shorter piece is joined to the next where that fits. */
  minChars?: number;
}

export class Annotator {
  /** Loads "fr" (the default), "fr-be", "fr-ch", "en", or any grammar of a given archive. */
  static open(grammar?: string, options?: OpenOptions): Promise<Annotator>;
  private constructor();

  readonly version: string;
  readonly alphabets: string[];
  /** One for each column of the lexicon that was not read. */
  readonly notices: string[];

  annotate(text: string, options?: AnnotateOptions): Sentence[];
  /** In IPA, unless the options name an alphabet. */
  phonemize(text: string, options?: PhonemizeOptions): Sentence<PhonemizedToken>[];
  /** What the command prints. An alphabet asks for phones. */
  render(text: string, options?: RenderOptions): string;
  /** Pieces for a voice, which join back into the text. */
  split(text: string, options?: SplitOptions): Piece[];
  splitter(options?: SplitOptions): Splitter;
  /** Another annotator, which shares the archive and obeys this table in place of any other. */
  withLexicon(table: string | Bytes): Annotator;
  /** Frees its memory now, and not when it is collected. */
  close(): void;
}

/** Cuts text as it arrives. The pieces are the same however it is fragmented. */
export interface Splitter {
  /** The pieces that this fragment settles. */
  feed(fragment: string): Piece[];
  /** The remaining pieces. The splitter then starts on a new text. */
  finish(fragment?: string): Piece[];
  close(): void;
}

export class TronconError extends Error {
  readonly kind: "archive" | "input" | "argument" | "resources";
}
