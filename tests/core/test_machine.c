#include "core/system/machine.h"

#include <math.h>

#include "tests/support/scratch.h"

static void the_tightest_control_group_sets_the_limit(void **state) {
    (void)state;
    scratch_write("groups/slurm/memory.max", "9000\n");
    scratch_write("groups/slurm/job/memory.max", "4000\n");
    scratch_write("groups/slurm/job/step/memory.max", "max\n");
    scratch_write("groups/memory/memory.limit_in_bytes", "7000\n");
    scratch_write("version2", "0::/slurm/job/step\n");
    scratch_write("version1", "5:cpu:/slurm/job\n4:memory:/docker/1\n");
    scratch_write("free", "0::/\n");
    assert_near(sessile_machine_group_limit("version2", "groups"), 4000.0, 0.0);
    assert_near(sessile_machine_group_limit("version1", "groups"), 7000.0, 0.0);
    assert_true(isinf(sessile_machine_group_limit("free", "groups")));
    assert_true(isinf(sessile_machine_group_limit("absent", "groups")));
    assert_between(sessile_machine().memory_bytes, 1e7, 1e15);
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(the_tightest_control_group_sets_the_limit)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
