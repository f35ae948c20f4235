// Plain functions over Sylvan's macros, for JavaCPP to bind. A diagram crosses as its 64-bit handle. Each function
// that returns one holds a reference on it, and drops those on its operands, so garbage collection spares just what
// Java still has.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <gmp.h>
#include <sylvan.h>
#include <sylvan_gmp.h>

#include "leaves.h"

namespace bridge {

using namespace sylvan;

// Starts the workers, with tables that begin small and may grow to so many bytes.
inline void start(int workers, int64_t bytes) {
    lace_set_stacksize(size_t{256} << 20);
    lace_start(workers, 1 << 20);
    int halvings = 0;
    while ((bytes >> halvings) > (8 << 20)) halvings++;
    sylvan_set_limits(bytes, 1, halvings);
    sylvan_init_package();
    sylvan_init_mtbdd();
    gmp_init();
    leaves::watch(bytes / 8);
}

using Work = void (*)();

VOID_TASK_1(call_back, Work, work) { work(); }

// Calls back into Java on a worker. The functions below then run at once, whereas from any other thread each would
// wake the workers and wait for one.
inline void onWorker(Work work) { RUN(call_back, work); }

inline int64_t keep(MTBDD result, MTBDD first, MTBDD second) {
    mtbdd_ref(result);
    mtbdd_deref(first);
    mtbdd_deref(second);
    leaves::collectIfGrown();
    return result;
}

// Making a node may start a collection, which only a worker can do; hence these tasks.
TASK_1(MTBDD, make_leaf, mpq_ptr, number) { return mtbdd_gmp(number); }

TASK_3(MTBDD, make_node, uint32_t, level, MTBDD, low, MTBDD, high) { return mtbdd_makenode(level, low, high); }

TASK_2(MTBDD, make_set, uint32_t*, levels, int, count) { return mtbdd_set_from_array(levels, count); }

inline int64_t leaf(const char* hexadecimal) {
    mpq_t number;
    mpq_init(number);
    mpq_set_str(number, hexadecimal, 16);
    MTBDD result = mtbdd_ref(RUN(make_leaf, number));
    mpq_clear(number);
    return result;
}

inline int64_t node(int level, int64_t low, int64_t high) { return keep(RUN(make_node, level, low, high), low, high); }

inline int64_t plus(int64_t first, int64_t second) { return keep(gmp_plus(first, second), first, second); }

inline int64_t times(int64_t first, int64_t second) { return keep(gmp_times(first, second), first, second); }

// The levels must ascend.
inline int64_t sumOutProduct(int64_t first, int64_t second, uint32_t* levels, int count) {
    MTBDD set = mtbdd_ref(RUN(make_set, levels, count));
    int64_t result = keep(gmp_and_abstract_plus(first, second, set), first, second);
    mtbdd_deref(set);
    return result;
}

// Returns a constant diagram's value in hexadecimal.
inline std::string value(int64_t diagram) {
    mpz_srcptr number = mpq_numref(reinterpret_cast<mpq_ptr>(mtbdd_getvalue(diagram)));
    std::vector<char> digits(mpz_sizeinbase(number, 16) + 2);
    mpz_get_str(digits.data(), 16, number);
    mtbdd_deref(diagram);
    return digits.data();
}

}  // namespace bridge
