library_sources += files(
  'closed.c',
  'common.c',
  'factorisation.c',
  'finite.c',
  'integers.c',
  'ledger.c',
  'polynomial.c',
  'rational.c',
  'roots.c',
)
