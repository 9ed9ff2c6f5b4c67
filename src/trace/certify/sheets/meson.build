library_sources += files(
  'closed_poles.c',
  'conditions.c',
  'congruence.c',
  'linear.c',
  'partial_fractions.c',
  'symbolic.c',
  'symbolic_roots.c',
)
