test_programs += {
  'speed-kernels': files('kernels_test.c', 'samples.c'),
  'speed-groebner': files('groebner_test.c', 'samples.c'),
  'speed-limits': files('limits_test.c', 'samples.c'),
  'speed-reading': files('reading_test.c', 'samples.c'),
}
