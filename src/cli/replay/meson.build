program_sources += files(
  'replay.c',
)
