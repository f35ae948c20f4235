/**
 * Formulas that encode a binary constraint satisfaction problem (CSP), such as a colouring or the queens problem. Where
 * the constraints are dense and the solutions few, neither components nor learnt clauses help, and plain backtracking
 * on bit sets is far quicker. Start at {@link ForwardChecking}.
 *
 * <p>Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false).
 */
@NullMarked
package dev.permsat.counters.internal.ddnnf.csp;

import org.jspecify.annotations.NullMarked;
