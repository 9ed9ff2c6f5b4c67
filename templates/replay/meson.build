template_files += files(
  'contents.html',
  'page.html',
  'player.html',
  'player.js',
  'prelude.html',
  'slides.tex',
  'style.css',
)
