program_sources += files(
  'generate.c',
  'marking.c',
)
