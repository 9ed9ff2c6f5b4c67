program_sources += files(
  'replay.c',
  'terminal.c',
)
