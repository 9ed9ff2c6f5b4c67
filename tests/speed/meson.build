test_programs += {
  'speed-kernels': files('kernels_test.c', 'samples.c'),
}
