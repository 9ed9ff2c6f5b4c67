library_sources += files(
  'graph_layout.c',
  'graph_tree.c',
  'grid.c',
  'layout.c',
  'markup.c',
  'markup_math.c',
  'node.c',
  'potence_layout.c',
  'symbols.c',
)
