/* A document in each format. The text returned belongs to the context. Escaping lives in this folder alone.
 */
#ifndef POTENCE_RENDER_RENDER_H
#define POTENCE_RENDER_RENDER_H

#include "document/document.h"

enum { USUAL_COLUMNS = 80 };

typedef struct {
    size_t columns; /* of the terminal */
    bool colour;
} TextStyle;

const char *render_text(Context *context, const Document *document, TextStyle style);

/* A fragment has no preamble, and is meant for \input. */
const char *render_latex(Context *context, const Document *document, bool fragment);

/* Beamer source that uncovers one step at a time. */
const char *render_slides(Context *context, const Document *document);

/* One self-contained page, with its player. */
const char *render_html(Context *context, const Document *document);

/* One of the above: "texte", "latex", "fragment", "diaporama" or "html". The style serves the first. */
const char *render_named(Context *context, const Document *document, const char *format, TextStyle style);

#endif
