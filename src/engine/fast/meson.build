library_sources += files(
  'basis.c',
  'cells_integers.c',
  'cells_words.c',
  'completion.c',
  'monomials.c',
  'pairs.c',
  'reducer.c',
)
