/** Counts a formula that is nothing but Exactly-One constraints as an exact cover problem, by dynamic programming. */
@NullMarked
package dev.permsat.counters.internal.ddnnf.cover;

import org.jspecify.annotations.NullMarked;
