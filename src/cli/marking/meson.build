program_sources += files(
  'collect.c',
  'generate.c',
  'marking.c',
)
