# libedit is loaded when a dialogue begins, not linked: see editor.c.
program_dependencies += compiler.find_library('dl', required: false)
program_sources += files(
  'check.c',
  'editor.c',
  'practice.c',
)
