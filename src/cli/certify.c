#include "cli/commands.h"

Status run_certify(Context *context, const Arguments *arguments) {
    FAIL(context, STATUS_INPUT, "cli.unknown-command", arguments->command);
}
