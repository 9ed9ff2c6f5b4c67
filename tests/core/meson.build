test_programs += {'example': files('example_test.c')}
