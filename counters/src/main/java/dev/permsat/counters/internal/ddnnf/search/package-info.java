/**
 * The compiler's third stage: exhaustive DPLL search with component decomposition, component caching and clause
 * learning, which yields a count or a circuit.
 *
 * <p>Start reading at {@code Search}, and then at its workers, {@code Dpll}. Those assign variables with a {@code Decider},
 * find components with a {@code Splitter}, remember their values in a {@code ComponentCache}, and combine them through an
 * {@code Algebra}.
 */
@NullMarked
package dev.permsat.counters.internal.ddnnf.search;

import org.jspecify.annotations.NullMarked;
