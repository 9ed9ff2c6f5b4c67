/* The way of telling a symbolic division that has a file of its own. */
#ifndef POTENCE_NARRATE_SHEETS_SYMBOLIC_H
#define POTENCE_NARRATE_SHEETS_SYMBOLIC_H

#include "narrate/stories.h"

void explain_by_roots(Narrator *narrator, const Task *task);

#endif
