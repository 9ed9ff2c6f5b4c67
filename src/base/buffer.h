/* A string that grows. Its bytes belong to the context. */
#ifndef POTENCE_BASE_BUFFER_H
#define POTENCE_BASE_BUFFER_H

#include "base/context.h"

#include <stdint.h>

typedef struct {
    Context *context;
    char *bytes;
    size_t length, capacity;
} Buffer;

Buffer buffer_new(Context *context);
void buffer_add(Buffer *buffer, const char *text);
void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t length);
void buffer_add_character(Buffer *buffer, uint32_t character);
void buffer_repeat(Buffer *buffer, const char *text, size_t times);
void buffer_format(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* Drops trailing spaces. */
void buffer_trim(Buffer *buffer);

/* Valid until the next addition. */
const char *buffer_text(const Buffer *buffer);

#endif
