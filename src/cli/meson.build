program_sources += files(
  'arguments.c',
  'certify.c',
  'commands.c',
  'console.c',
  'deliver.c',
  'files.c',
  'help.c',
  'solving.c',
  'spool.c',
  'tex.c',
)
subdir('marking')
subdir('practice')
subdir('replay')
