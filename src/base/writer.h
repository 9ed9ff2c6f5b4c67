/* Where output goes. The function raises a failure if it cannot write. */
#ifndef POTENCE_BASE_WRITER_H
#define POTENCE_BASE_WRITER_H

#include <string.h>

typedef struct {
    void (*write)(void *data, const char *bytes, size_t length);
    void *data;
} Writer;

static inline void writer_add(const Writer *writer, const char *text) {
    writer->write(writer->data, text, strlen(text));
}

#endif
