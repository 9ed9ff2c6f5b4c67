/* Fits blocks to a width, once for all formats: a renderer only says how it measures. */
#ifndef POTENCE_DOCUMENT_LAYOUT_H
#define POTENCE_DOCUMENT_LAYOUT_H

#include "document/document.h"

typedef struct {
    Context *context;
    double line; /* the width of the page */
    double (*measure)(Context *context, const Node *node);
    double gaps[3];     /* by Gap */
    size_t tallest_row; /* the most lines that a cell may wrap to */
} Metrics;

/* For TeX and MathML, in digits. */
Metrics typeset_metrics(Context *context, double line);

/* No potence is left, and every grid fits: as it was, with wrapped columns, in several parts, or as lines. */
Blocks layout_blocks(const Metrics *metrics, Blocks blocks);

/* The widths of the columns, and in return that of the whole. Pass NULL for the whole alone. */
double layout_measure_grid(const Metrics *metrics, const Grid *grid, double *widths);

/* The part of layout_blocks that lives in potence_layout.c. */
void layout_potence(const Metrics *metrics, const Block *block, Blocks *output);

#endif
