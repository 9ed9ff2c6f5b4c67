#include "narrate/stories.h"

const Story factorisation_story = {0};
const Story irreducibility_story = {0};
const Story irreducibles_story = {0};
const Story roots_story = {0};

void explain_by_factors(Narrator *narrator, const Task *task) {
    (void)narrator;
    (void)task;
}
