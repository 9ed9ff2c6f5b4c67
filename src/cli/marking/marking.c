#include "cli/commands.h"

Status run_marking(Context *context, const Arguments *arguments) {
    FAIL(context, STATUS_INPUT, "cli.unknown-command", arguments->command);
}
