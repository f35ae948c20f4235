/** Hunts for the faults of a counter, and shrinks the formulas that show them. */
@NullMarked
package dev.permsat.reconciler.internal.fuzz;

import org.jspecify.annotations.NullMarked;
