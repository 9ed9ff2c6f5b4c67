test_programs += {'factor-algebra': files('algebra_test.c')}
