library_sources += files(
  'chinese.c',
  'conditions.c',
  'diophantine.c',
  'linear.c',
  'partial_fractions.c',
  'poles.c',
  'power.c',
  'symbolic.c',
  'symbolic_cycles.c',
  'symbolic_roots.c',
  'unknowns.c',
)
