#include "support/test.h"

TEST(divides_the_course_example) {
    const Task *task = test_solve(context, "division: 4X^5-10X^4+6X^3-7X^2+10X-3 ; 2X^3+X-1");
    assert_poly(event_poly(&task->result, "quotient"), "2X^2 - 5X + 2");
    assert_contains(POTENCE(context, "division", "47", "5").output, "q = 9");
}

void test_register(TCase *tests) {
    tcase_add_test(tests, divides_the_course_example);
}
