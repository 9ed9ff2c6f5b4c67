library_sources += files(
  'by_factors.c',
  'closed.c',
  'common.c',
  'factorisation.c',
  'finite.c',
  'integers.c',
  'polynomial.c',
  'quadratic_integers.c',
  'rational.c',
  'roots.c',
  'teller.c',
)
