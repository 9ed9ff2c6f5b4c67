library_sources += files(
  'chinese.c',
  'conditions.c',
  'diophantine.c',
  'linear.c',
  'pending.c',
  'power.c',
)
