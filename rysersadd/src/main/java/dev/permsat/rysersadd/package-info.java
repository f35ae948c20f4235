/** Exact permanents, computed from the matrix without a formula. */
@NullMarked
package dev.permsat.rysersadd;

import org.jspecify.annotations.NullMarked;
