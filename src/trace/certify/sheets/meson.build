library_sources += files(
  '../../../algebra/sheets/parameters.c',
  '../../../input/sheets/formula.c',
  '../../../input/sheets/formula_shape.c',
  'conditions.c',
  'congruence.c',
  'linear.c',
  'pending.c',
)
