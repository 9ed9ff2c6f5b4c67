library_dependencies += compiler.find_library('csv', has_headers: 'csv.h')
library_sources += files(
  'class_list.c',
  'copy.c',
  'credit.c',
  'identity.c',
  'moodle.c',
  'pile.c',
  'place.c',
  'responses.c',
  'table.c',
  'variants.c',
)
