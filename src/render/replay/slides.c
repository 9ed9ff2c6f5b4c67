#include "base/failure.h"
#include "render/render.h"

const char *render_slides(Context *context, const Document *document) {
    (void)document;
    FAIL(context, STATUS_INPUT, "cli.unknown-option", "diaporama");
}
