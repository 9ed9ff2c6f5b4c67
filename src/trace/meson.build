library_sources += files(
  'booklet.c',
  'event.c',
  'event_types.c',
  'fields.c',
  'problem.c',
  'task.c',
  'tracer.c',
  'write.c',
)
subdir('certify')
subdir('sheets')
