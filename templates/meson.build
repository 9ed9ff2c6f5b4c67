# Every file listed here is compiled into the library.
template_files = files(
  'latex/fragment.tex',
  'latex/macros.tex',
  'latex/page.tex',
  'messages/certify.txt',
  'messages/check.txt',
  'messages/cli.txt',
  'messages/common.txt',
  'messages/division.txt',
  'messages/euclid.txt',
  'messages/factor.txt',
  'messages/generate.txt',
  'messages/help.txt',
  'messages/ideals.txt',
  'messages/input.txt',
  'messages/marking.txt',
  'messages/practice.txt',
  'messages/problem.txt',
  'messages/replay.txt',
  'messages/sheets.txt',
)
subdir('replay')
