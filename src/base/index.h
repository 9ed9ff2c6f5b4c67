/* Numbers distinct strings in the order in which they are first met. All zeros is the empty index. */
#ifndef POTENCE_BASE_INDEX_H
#define POTENCE_BASE_INDEX_H

#include "base/text.h"

typedef struct {
    Texts texts; /* borrowed */
    size_t *slots;
    size_t slot_count;
} TextIndex;

/* The text's number from 0; it is new if it equals texts.count before the call. */
size_t text_index_add(Context *context, TextIndex *index, const char *text);
bool text_index_find(const TextIndex *index, const char *text, size_t *number);

#endif
