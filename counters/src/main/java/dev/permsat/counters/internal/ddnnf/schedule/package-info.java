/**
 * Divides the compiler's effort among the methods that compete for a formula. Each is a {@code Strategy}, which the
 * {@code Scheduler} lists; they share a {@code Task}.
 */
@NullMarked
package dev.permsat.counters.internal.ddnnf.schedule;

import org.jspecify.annotations.NullMarked;
