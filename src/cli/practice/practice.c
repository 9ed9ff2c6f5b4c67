#include "cli/commands.h"

Status run_practice(Context *context, const Arguments *arguments) {
    FAIL(context, STATUS_INPUT, "cli.unknown-command", arguments->command);
}
