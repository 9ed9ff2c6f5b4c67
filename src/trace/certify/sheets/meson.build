library_sources += files(
  '../../../algebra/sheets/parameters.c',
  'pending.c',
)
