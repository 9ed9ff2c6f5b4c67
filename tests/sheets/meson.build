test_programs += {
  'sheets-linear': files('linear_test.c', 'support.c'),
  'sheets-symbolic': files('symbolic_test.c', 'support.c'),
  'sheets-fractions': files('fractions_test.c', 'support.c'),
}
