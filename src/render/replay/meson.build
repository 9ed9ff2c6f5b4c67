library_sources += files(
  'html.c',
)
