library_sources += files(
  'certify.c',
  'contents.c',
  'division.c',
  'euclid.c',
  'facts.c',
  'groebner.c',
  'ideals.c',
  'linear.c',
  'numbers.c',
  'ordering.c',
)
subdir('factor')
subdir('naive')
subdir('sheets')
