library_sources += files(
  'cyclotomic.c',
  'factor.c',
  'factor_list.c',
  'finite.c',
  'hensel.c',
  'integers.c',
  'quadratic_integers.c',
  'recombine.c',
  'sieve.c',
  'tower.c',
)
