#include "narrate/stories.h"

const Story symbolic_division_story = {0};
const Story diophantine_story = {0};
const Story chinese_story = {0};
const Story power_story = {0};
const Story partial_fractions_story = {0};

void tell_conditions(Narrator *narrator, const Task *task) {
    (void)narrator;
    (void)task;
}
