library_sources += files(
  '../../../algebra/sheets/parameters.c',
  '../../../algebra/sheets/shift.c',
  '../../../input/sheets/formula.c',
  '../../../input/sheets/formula_shape.c',
  '../../../trace/sheets/radicals.c',
  'conditions.c',
  'congruence.c',
  'linear.c',
  'partial_fractions.c',
  'symbolic.c',
  'symbolic_roots.c',
)
