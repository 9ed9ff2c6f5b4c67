library_sources += files(
  'formats.c',
  'latex.c',
  'latex_escape.c',
  'latex_figure.c',
  'latex_grid.c',
  'latex_math.c',
  'latex_source.c',
  'text.c',
  'text_grid.c',
  'text_inline.c',
  'text_wrap.c',
)
subdir('replay')
