library_sources += files(
  'division.c',
  'draw.c',
  'euclid.c',
  'factors.c',
  'generate.c',
  'groebner.c',
)
