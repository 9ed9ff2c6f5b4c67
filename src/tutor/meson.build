library_sources += files(
  'lesson.c',
)
subdir('check')
subdir('generate')
subdir('marking')
subdir('practice')
