test_programs += {
  'factor-algebra': files('algebra_test.c'),
  'factor-independence': files('independence_test.c'),
  'factor-methods': files('methods_test.c'),
  'factor-pari': files('pari_test.c'),
}
