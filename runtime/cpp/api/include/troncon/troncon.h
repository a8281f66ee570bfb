/* libtroncon: tags, prosodic boundaries and phones from a troncon archive.
 *
 * Text is UTF-8, and is never changed. Offsets count bytes. A function that can fail returns NULL
 * on success, or else an error that the caller frees. Each `_free` function accepts NULL.
 */
#ifndef TRONCON_TRONCON_H
#define TRONCON_TRONCON_H

/* NOLINTBEGIN(modernize-*,readability-identifier-naming,performance-enum-size): this is C */
#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(TRONCON_EXPORTS)
#define TRONCON_API __declspec(dllexport)
#elif defined(__GNUC__)
#define TRONCON_API __attribute__((visibility("default")))
#else
#define TRONCON_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Of the library, such as "0.1.0". */
TRONCON_API const char* troncon_version(void);

/* Errors */

typedef struct troncon_error troncon_error;

typedef enum troncon_error_kind {
  TRONCON_BAD_ARCHIVE = 1,  /* Missing, damaged, too new, or without what was asked of it. */
  TRONCON_BAD_INPUT = 2,    /* Not UTF-8, too long, or a lexicon that is missing or wrong. */
  TRONCON_BAD_ARGUMENT = 3, /* A null pointer or an unknown option. */
  TRONCON_NO_RESOURCES = 4  /* Out of memory or threads. */
} troncon_error_kind;

TRONCON_API troncon_error_kind troncon_error_kind_of(const troncon_error* error);
/* One line. It lives as long as the error. */
TRONCON_API const char* troncon_error_message(const troncon_error* error);
TRONCON_API void troncon_error_free(troncon_error* error);

/* Annotators. One may be used by any number of threads at once. */

typedef struct troncon_annotator troncon_annotator;

/* Loads a grammar, such as "fr", from the archive at `path`. */
TRONCON_API troncon_error* troncon_open(const char* path, const char* grammar,
                                        troncon_annotator** annotator);
/* The bytes are not copied. They must outlive the annotator and its streams. */
TRONCON_API troncon_error* troncon_open_memory(const void* archive, size_t size,
                                               const char* grammar, troncon_annotator** annotator);
TRONCON_API void troncon_annotator_free(troncon_annotator* annotator);

/* The grammar's alphabets, parted by spaces. The string lives as long as the annotator. */
TRONCON_API const char* troncon_alphabets(const troncon_annotator* annotator);

/* Makes another annotator, which obeys a user's lexicon in place of any that `annotator` has. The
 * table is UTF-8, or UTF-16 with a byte-order mark. The two annotators share the archive. */
TRONCON_API troncon_error* troncon_with_lexicon(const troncon_annotator* annotator,
                                                const char* path, troncon_annotator** result);
TRONCON_API troncon_error* troncon_with_lexicon_memory(const troncon_annotator* annotator,
                                                       const char* table, size_t size,
                                                       troncon_annotator** result);
/* A line for each column of the lexicon that was not read. It lives as long as the annotator. */
TRONCON_API const char* troncon_notices(const troncon_annotator* annotator);

/* All zero, or a null pointer in its place, gives the defaults. */
typedef struct troncon_options {
  const char* alphabet; /* Asks for phones: "ipa", "espeak" or another of the grammar's. */
  const char* liaison;  /* "casual", "standard" (default) or "formal". */
  int lines;            /* Not 0: each line is one sentence. */
  const char* format;   /* For streams: "text" (default), "jsonl" or "conllu". */
  unsigned jobs;        /* For streams: how many threads to use. */
} troncon_options;

/* Analyses */

/* The strings are those of the JSON Lines format, and NULL where it has null. */
typedef struct troncon_token {
  size_t start, end; /* In the whole text. */
  const char* spoken;
  const char* tag;
  const char* upos;
  const char* sequence;
  const char* boundary;
  const char* ipa;
  const char* liaison;
} troncon_token;

typedef struct troncon_sentence {
  size_t start, end; /* In the whole text. */
  const char* modality;
  const troncon_token* tokens;
  size_t token_count;
} troncon_sentence;

/* It owns its sentences, tokens and strings, and needs neither the text nor the annotator. */
typedef struct troncon_analysis troncon_analysis;

TRONCON_API troncon_error* troncon_analyse(const troncon_annotator* annotator, const char* text,
                                           size_t size, const troncon_options* options,
                                           troncon_analysis** analysis);
TRONCON_API const troncon_sentence* troncon_sentences(const troncon_analysis* analysis,
                                                      size_t* count);
TRONCON_API void troncon_analysis_free(troncon_analysis* analysis);

/* Streams write the command's formats, in bounded memory. One thread uses a stream at a time. */

typedef struct troncon_stream troncon_stream;

/* The stream may outlive the annotator. */
TRONCON_API troncon_error* troncon_stream_open(const troncon_annotator* annotator,
                                               const troncon_options* options,
                                               troncon_stream** stream);
/* Takes a fragment, cut anywhere, and gives the output that it settles. That is followed by a zero
 * byte, and lives until the stream's next call. After the `last` fragment, or an error, the stream
 * starts on a new text. */
TRONCON_API troncon_error* troncon_stream_feed(troncon_stream* stream, const char* text,
                                               size_t size, int last, const char** output,
                                               size_t* output_size);
TRONCON_API void troncon_stream_free(troncon_stream* stream);

/* Splitters cut text into pieces for a voice, as it arrives. One thread uses one at a time. */

typedef struct troncon_splitter troncon_splitter;

/* The pieces join back into the text, and are the same however it was fragmented. */
typedef struct troncon_piece {
  const char* text;     /* Followed by a zero byte. */
  size_t start, end;    /* In the whole text. */
  const char* boundary; /* The one that the piece ends at, or NULL. */
} troncon_piece;

/* A piece has at most `max_chars` code points, and one under `min_chars` is joined to the next
 * where that fits. 0 gives the defaults, 200 and 1. The splitter may outlive the annotator. */
TRONCON_API troncon_error* troncon_splitter_open(const troncon_annotator* annotator,
                                                 size_t max_chars, size_t min_chars,
                                                 troncon_splitter** splitter);
/* Takes a fragment, cut anywhere, and gives the pieces that it settles. They live until the
 * splitter's next call. After the `last` fragment, or an error, it starts on a new text. */
TRONCON_API troncon_error* troncon_splitter_feed(troncon_splitter* splitter, const char* text,
                                                 size_t size, int last,
                                                 const troncon_piece** pieces, size_t* count);
TRONCON_API void troncon_splitter_free(troncon_splitter* splitter);

/* Symbol tables turn phones into a model's input. One thread uses a table at a time. */

typedef struct troncon_symbols troncon_symbols;

/* An entry of Piper's `phoneme_id_map`, or of the `vocab` of Kokoro's tokenizer. A symbol with
 * several ids has an entry for each. An entry of Piper's `phoneme_map` has a `respelling`, and its
 * id is not read. */
typedef struct troncon_symbol {
  const char* symbol;
  int64_t id;
  const char* respelling;
} troncon_symbol;

/* `family` is "piper" or "kokoro". The entries are copied. */
TRONCON_API troncon_error* troncon_symbols_open(const char* family, const troncon_symbol* entries,
                                                size_t count, troncon_symbols** symbols);
/* The ids of phones in the voice's alphabet, with the family's start, padding and end. A line end
 * counts as a space, and spaces at either end are left out. The ids live until the next call. */
TRONCON_API troncon_error* troncon_symbol_ids(troncon_symbols* symbols, const char* phones,
                                              size_t size, const int64_t** ids, size_t* count);
/* Each symbol met so far that the model lacks. A near one stood for it, or it was left out. The
 * string lives until the next call of `troncon_symbol_ids`. */
TRONCON_API const char* troncon_symbols_lacking(const troncon_symbols* symbols);
TRONCON_API void troncon_symbols_free(troncon_symbols* symbols);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming,performance-enum-size) */

#endif
