// Garbage collection by the size of the leaves. Sylvan collects only when its node table fills, but a leaf takes one
// slot there however long its number is, so dead leaves could fill the memory first.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include <gmp.h>
#include <sylvan.h>
#include <sylvan_int.h>

namespace leaves {

using namespace sylvan;

// The bytes that GMP holds. Each worker adds its share in batches, so that they seldom contend for the counter.
static std::atomic<int64_t> held{0};
constexpr int64_t BATCH = 64 << 10;

// A collection sweeps the whole node table, so this much garbage for each of its slots pays for one.
constexpr int64_t GARBAGE_PER_SLOT = 256;

static int64_t mostGarbage;
static int64_t survivors = 0;
static bool collectingForLeaves = false;

inline void count(int64_t bytes) {
    static thread_local int64_t uncounted = 0;
    uncounted += bytes;
    if (std::abs(uncounted) >= BATCH) {
        held += uncounted;
        uncounted = 0;
    }
}

inline void* reallocate(void* block, size_t before, size_t after) {
    count(static_cast<int64_t>(after) - static_cast<int64_t>(before));
    void* moved = std::realloc(block, after);
    if (moved == nullptr) {
        std::fputs("unable to allocate a leaf\n", stderr);
        std::_Exit(1);
    }
    return moved;
}

inline void* allocate(size_t bytes) { return reallocate(nullptr, 0, bytes); }

inline void release(void* block, size_t bytes) {
    count(-static_cast<int64_t>(bytes));
    std::free(block);
}

// Ends each collection. Sylvan doubles its tables then, which is right only if they were full.
VOID_TASK_0(after_sweep) {
    survivors = held;
    if (!collectingForLeaves) CALL(sylvan_gc_aggressive_resize);
}

// Starts counting, before any leaf is made. Garbage may reach so many bytes, plus half the size of the live leaves.
inline void watch(int64_t bytes) {
    mostGarbage = bytes;
    mp_set_memory_functions(allocate, reallocate, release);
    sylvan_gc_hook_main(TASK(after_sweep));
}

// To be called between operations, when every live diagram has a reference.
inline void collectIfGrown() {
    int64_t slack = std::min(mostGarbage, GARBAGE_PER_SLOT * static_cast<int64_t>(llmsset_get_size(nodes)));
    if (held > survivors + survivors / 2 + slack) {
        collectingForLeaves = true;
        RUN(sylvan_gc);
        collectingForLeaves = false;
    }
}

}  // namespace leaves
