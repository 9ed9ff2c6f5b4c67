template_files += files(
  'contents.html',
  'page.html',
  'player.html',
  'player.js',
  'slides.tex',
  'style.css',
)
