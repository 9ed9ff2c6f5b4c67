library_sources += files(
  'dense_divide.c',
  'dense_euclid.c',
  'heuristic_gcd.c',
  'integers.c',
  'kronecker.c',
  'power.c',
  'word_poly.c',
)
