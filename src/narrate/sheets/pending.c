#include "narrate/stories.h"

const Story symbolic_division_story = {0};
const Story partial_fractions_story = {0};
