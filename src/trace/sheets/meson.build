library_sources += files(
  'radicals.c',
)
