library_sources += files(
  'formula.c',
  'formula_shape.c',
  'formula_value.c',
)
