/**
 * A decision-DNNF compiler and exact model counter, for plain, weighted and projected problems. Start reading
 * at {@code DdnnfCompiler}, and then at {@code search.Search}, which is the main algorithm.
 *
 * <p>The package {@code simplify} preprocesses a formula, {@code plan} chooses the branching heuristic, {@code search}
 * counts or compiles, and {@code prove} turns a search into a proof. {@code cover} counts Exactly-One constraints
 * without a search, {@code diagram} compiles bottom-up, {@code tensor} contracts dense tables, and {@code csp}
 * backtracks over binary constraints. All are built on {@code solver}, and {@code schedule} divides the effort among them.
 *
 * <p>All these packages share some conventions.
 *
 * <ul>
 *   <li>Variables count from 0. Variable {@code v} has the literals {@code 2v} (true) and {@code 2v + 1} (false), so
 *       {@code literal ^ 1} is a literal's negation and {@code literal >> 1} is its variable.
 *   <li>Assignments to the <i>projection variables</i> are counted. The other variables are <i>existential</i>. A
 *       projection variable is <i>unweighted</i> if only the count depends on it, so that it may be eliminated where
 *       others define it.
 *   <li>Effort is measured in <i>ticks</i>, which are elementary steps such as visiting a watch. Unlike seconds they
 *       are the same on every machine.
 * </ul>
 */
@NullMarked
package dev.permsat.counters.internal.ddnnf;

import org.jspecify.annotations.NullMarked;
