library_sources += files(
  'html.c',
  'html_blocks.c',
  'html_figure.c',
  'html_grid.c',
  'html_inline.c',
  'mathml.c',
  'pieces.c',
  'slides.c',
)
