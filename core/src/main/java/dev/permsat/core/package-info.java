/** The values that every other module speaks in: matrices, formulas, exact numbers and budgets. */
@NullMarked
package dev.permsat.core;

import org.jspecify.annotations.NullMarked;
