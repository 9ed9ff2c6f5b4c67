library_sources += files(
  'atoms.c',
  'decode.c',
  'evaluate.c',
  'parse.c',
  'printed.c',
  'records.c',
  'ring_name.c',
  'ring_resolve.c',
  'scanner.c',
  'statements.c',
)
subdir('sheets')
