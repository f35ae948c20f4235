/** Reduces a matrix, and chooses an engine for each block. */
@NullMarked
package dev.permsat.rysersadd.internal.auto;

import org.jspecify.annotations.NullMarked;
