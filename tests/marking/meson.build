test_programs += {
  'marking-readers': files('readers_test.c'),
  'marking': files('marking_test.c'),
  'marking-reports': files('reports_test.c'),
  'generate': files('generate_test.c'),
}
