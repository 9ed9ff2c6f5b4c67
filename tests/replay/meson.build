# The tests in browser/ are run by .ci/browser.
test_programs += {
  'html': files('html_test.c', 'documents.c'),
  'slides': files('slides_test.c', 'documents.c'),
  'screen': files('screen_test.c', 'documents.c'),
  'terminal': files('terminal_test.c'),
}
