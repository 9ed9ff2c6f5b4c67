library_sources += files(
  'buchberger.c',
  'division.c',
  'drill.c',
  'euclid.c',
  'practice.c',
  'result.c',
)
