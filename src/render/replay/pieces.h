/* Laid-out blocks, as the pieces that a replay handles one at a time. Results belong to the context. */
#ifndef POTENCE_RENDER_REPLAY_PIECES_H
#define POTENCE_RENDER_REPLAY_PIECES_H

#include "document/document.h"

/* The end of the run of blocks that share a line with that one. */
size_t blocks_line_end(Blocks blocks, size_t first);

/* The latest step at which something of the blocks in [first, end) is uncovered. */
size_t blocks_last_step(Blocks blocks, size_t first, size_t end);

/* The rows in [first, end) as a grid of their own; a table keeps its headers. */
Block grid_slice(Context *context, const Block *block, size_t first, size_t end);

/* Cuts the tables and the plain grids of very many rows, so that showing one step never costs more than a
 * slice. */
Blocks slice_tall_grids(Context *context, Blocks blocks);

/* For each step from 0, whether one stops there when passing over nested divisions: at a step of the problem
 * itself, and at the end of each sub-problem. */
const bool *section_stops(Context *context, const Section *section);

#endif
