library_sources += files(
  'pending.c',
)
