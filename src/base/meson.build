library_sources += files(
  'buffer.c',
  'catalog.c',
  'context.c',
  'failure.c',
  'greek.c',
  'index.c',
  'limits.c',
  'memory.c',
  'random.c',
  'source.c',
  'text.c',
)
