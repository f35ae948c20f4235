/**
 * The top-down d-DNNF compiler and counter. {@code DdnnfCompiler} is the way in; {@code Search} is the algorithm.
 *
 * <p>Within its packages variables count from 0, and variable {@code v} has the literals {@code 2v} (true) and
 * {@code 2v + 1} (false), so {@code literal ^ 1} negates.
 */
@NullMarked
package dev.permsat.counters.internal.ddnnf;

import org.jspecify.annotations.NullMarked;
