#include "cli/deliver.h"

#include "cli/console.h"
#include "cli/tex.h"

#include <unistd.h>

const char *deliver_check(Context *context, const Arguments *arguments) {
    const char *format = arguments_format(context, arguments);
    const char *path = arguments->flags[FLAG_OUTPUT];
    if (arguments->flags[FLAG_FRAGMENT] && (!text_equal(format, "latex") || arguments->flags[FLAG_SLIDES]))
        FAIL(context, STATUS_INPUT, "cli.fragment");
    if (arguments->flags[FLAG_SLIDES] && !text_in_words(format, "latex pdf"))
        FAIL(context, STATUS_INPUT, "cli.slides");
    if (text_equal(format, "pdf") && (!path || text_equal(path, "-")) && isatty(STDOUT_FILENO))
        FAIL(context, STATUS_INPUT, "cli.pdf-to-terminal");
    return format;
}

FileBytes deliver_render(Context *context, const Arguments *arguments, const Document *document,
                         const char *format) {
    const char *form = format;
    if (text_in_words(format, "latex pdf"))
        form = arguments->flags[FLAG_SLIDES]     ? "diaporama"
               : arguments->flags[FLAG_FRAGMENT] ? "fragment"
                                                 : "latex";
    context_start_clock(context);
    const char *text =
        render_named(context, document, form, console_text_style(arguments->flags[FLAG_OUTPUT]));
    return text_equal(format, "pdf") ? tex_compile(context, text) : (FileBytes){text, strlen(text)};
}

void deliver_document(Context *context, const Arguments *arguments, const Document *document) {
    FileBytes output = deliver_render(context, arguments, document, deliver_check(context, arguments));
    console_end_progress(context);
    file_write(context, arguments->flags[FLAG_OUTPUT], output.bytes, output.length);
}

void deliver_booklet(Context *context, const Arguments *arguments, const Booklet *booklet,
                     NarrationOptions options) {
    if (!text_equal(deliver_check(context, arguments), "json")) {
        Document document = narrate_booklet(context, booklet, options);
        deliver_document(context, arguments, &document);
        return;
    }
    Spool *spool = spool_new(context);
    Writer writer = spool_writer(spool);
    booklet_write(context, booklet, &writer, NULL, NULL);
    console_end_progress(context);
    spool_commit(spool, arguments->flags[FLAG_OUTPUT]);
}
