program_sources += files(
  'practice.c',
)
