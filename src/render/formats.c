#include "base/failure.h"
#include "render/render.h"

const char *render_named(Context *context, const Document *document, const char *format, TextStyle style) {
    if (text_equal(format, "texte"))
        return render_text(context, document, style);
    if (text_equal(format, "html"))
        return render_html(context, document);
    if (text_equal(format, "diaporama"))
        return render_slides(context, document);
    if (!text_in_words(format, "latex fragment"))
        FAIL(context, STATUS_INPUT, "option.value", format, "format",
             "texte, latex, fragment, diaporama, html");
    return render_latex(context, document, text_equal(format, "fragment"));
}
