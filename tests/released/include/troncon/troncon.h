/* libtroncon: tags, prosodic boundaries and phones from a troncon archive.
 *
 * Text is UTF-8, and is never changed. Offsets count bytes. A function that can fail returns NULL
 * on success, or else an error that the caller frees. Each `_free` function accepts NULL.
 */
#ifndef TRONCON_TRONCON_H
#define TRONCON_TRONCON_H

/* NOLINTBEGIN(modernize-*,readability-identifier-naming,performance-enum-size): this is C */
#include <stddef.h>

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

/* Errors */

typedef struct troncon_error troncon_error;

typedef enum troncon_error_kind {
  TRONCON_BAD_ARCHIVE = 1,  /* Missing, damaged, too new, or without what was asked of it. */
  TRONCON_BAD_INPUT = 2,    /* Not UTF-8, or with `lines`, a line over 1 MiB. */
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

/* All zero, or a null pointer in its place, gives the defaults. */
typedef struct troncon_options {
  const char* alphabet; /* "ipa" or "sampa" asks for phones. */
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

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming,performance-enum-size) */

#endif
