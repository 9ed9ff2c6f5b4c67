program_sources += files(
  'check.c',
  'practice.c',
)
