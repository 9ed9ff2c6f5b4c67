library_sources += files(
  'closed.c',
  'common.c',
  'factorisation.c',
  'finite.c',
  'integers.c',
  'ledger.c',
  'lifting.c',
  'norms.c',
  'polynomial.c',
  'powers.c',
  'rational.c',
  'roots.c',
)
