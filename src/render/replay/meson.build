library_sources += files(
  'frames.c',
  'html.c',
  'html_blocks.c',
  'html_figure.c',
  'html_grid.c',
  'html_inline.c',
  'mathml.c',
  'pieces.c',
  'screen.c',
  'slides.c',
  'split.c',
  'transcript.c',
)
