/** Reductions that keep the permanent. Only {@code frontier} and {@code auto} use them, so other routes can check them. */
@NullMarked
package dev.permsat.rysersadd.internal.reduce;

import org.jspecify.annotations.NullMarked;
