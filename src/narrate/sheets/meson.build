library_sources += files(
  'chinese.c',
  'conditions.c',
  'diophantine.c',
  'elements.c',
  'linear.c',
  'partial_fractions.c',
  'power.c',
  'symbolic.c',
  'symbolic_roots.c',
  'unknowns.c',
)
