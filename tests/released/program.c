/* program ARCHIVE TEXT: uses every struct and function of the header that it is compiled with. */
#include <stdio.h>
#include <string.h>
#include <troncon/troncon.h>

static const char* shown(const char* value) { return value ? value : "-"; }

int main(int argc, char** argv) {
  const troncon_options options = {"ipa", "formal", 1, "jsonl", 2};
  troncon_annotator* annotator = NULL;
  troncon_analysis* analysis = NULL;
  troncon_stream* stream = NULL;
  const char* output = NULL;
  size_t size = 0;
  if (argc != 3 || troncon_open(argv[1], "fr", &annotator)) return 1;
  printf("%zu %zu %zu\n", sizeof options, sizeof(troncon_token), sizeof(troncon_sentence));

  if (troncon_analyse(annotator, argv[2], strlen(argv[2]), &options, &analysis)) return 1;
  const troncon_sentence* sentence = troncon_sentences(analysis, &size);
  for (; size > 0; --size, ++sentence) {
    for (size_t index = 0; index < sentence->token_count; ++index) {
      const troncon_token* token = &sentence->tokens[index];
      printf("%.*s %s %s %s %s %s %s %s %s\n", (int)(token->end - token->start),
             argv[2] + token->start, shown(token->spoken), shown(token->tag), shown(token->upos),
             shown(token->sequence), shown(token->boundary), shown(token->ipa),
             shown(token->liaison), sentence->modality);
    }
  }
  troncon_analysis_free(analysis);

  if (troncon_stream_open(annotator, NULL, &stream)) return 1;
  if (troncon_stream_feed(stream, argv[2], strlen(argv[2]), 1, &output, &size)) return 1;
  fputs(output, stdout);
  troncon_stream_free(stream);
  troncon_annotator_free(annotator);

  troncon_error* error = troncon_open_memory("no", 2, "fr", &annotator);
  const int refused =
      troncon_error_kind_of(error) == TRONCON_BAD_ARCHIVE && *troncon_error_message(error);
  troncon_error_free(error);
  return !refused;
}
