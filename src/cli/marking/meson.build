program_sources += files(
  'marking.c',
)
