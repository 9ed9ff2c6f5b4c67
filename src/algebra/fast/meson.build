library_sources += files(
  'dense_divide.c',
  'dense_euclid.c',
  'integers.c',
  'kronecker.c',
  'word_poly.c',
)
