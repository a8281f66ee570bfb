/* annotate ARCHIVE GRAMMAR < TEXT: what `troncon annotate` prints for UTF-8 text. */
#include <stdio.h>
#include <troncon/troncon.h>

int main(int argc, char** argv) {
  if (argc != 3) {
    fputs("usage: annotate ARCHIVE GRAMMAR < TEXT\n", stderr);
    return 2;
  }
  troncon_annotator* annotator = NULL;
  troncon_stream* stream = NULL;
  troncon_error* error = troncon_open(argv[1], argv[2], &annotator);
  if (!error) error = troncon_stream_open(annotator, NULL, &stream);

  for (int last = 0; !error && !last;) {
    char block[1 << 16];
    const size_t size = fread(block, 1, sizeof block, stdin);
    const char* output = NULL;
    size_t output_size = 0;
    last = size < sizeof block;
    error = troncon_stream_feed(stream, block, size, last, &output, &output_size);
    fwrite(output, 1, output_size, stdout);
  }

  const int failed = error || ferror(stdin) || fflush(stdout) != 0;
  if (failed) fprintf(stderr, "%s\n", error ? troncon_error_message(error) : "input/output error");
  troncon_error_free(error);
  troncon_stream_free(stream);
  troncon_annotator_free(annotator);
  return failed;
}
