library_sources += files(
  'course.c',
  'lesson.c',
)
subdir('check')
subdir('generate')
subdir('marking')
subdir('practice')
