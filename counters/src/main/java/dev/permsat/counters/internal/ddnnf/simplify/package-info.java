/** The first stage: a smaller formula with the same count. */
@NullMarked
package dev.permsat.counters.internal.ddnnf.simplify;

import org.jspecify.annotations.NullMarked;
