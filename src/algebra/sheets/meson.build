library_sources += files(
  'parameters.c',
  'shift.c',
)
