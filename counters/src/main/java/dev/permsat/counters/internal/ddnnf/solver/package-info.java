/** What every stage works with: the formula, propagation, learning and a small SAT solver. */
@NullMarked
package dev.permsat.counters.internal.ddnnf.solver;

import org.jspecify.annotations.NullMarked;
