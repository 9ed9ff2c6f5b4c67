#include "base/failure.h"
#include "render/render.h"

const char *render_html(Context *context, const Document *document) {
    (void)document;
    FAIL(context, STATUS_INPUT, "cli.unknown-option", "format html");
}

const char *render_slides(Context *context, const Document *document) {
    (void)document;
    FAIL(context, STATUS_INPUT, "cli.unknown-option", "diaporama");
}
