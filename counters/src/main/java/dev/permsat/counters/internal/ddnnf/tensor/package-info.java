/**
 * Model counting by tensor-network contraction, as in TensorOrder (Dudek, Dueñas-Osorio and Vardi, arXiv:1908.04381), but exact. It
 * is dynamic programming on dense tables. That gains nothing from propagation, but spends nanoseconds on an assignment for which
 * a search spends microseconds. Start at {@link TensorNetwork}.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 */
@NullMarked
package dev.permsat.counters.internal.ddnnf.tensor;

import org.jspecify.annotations.NullMarked;
