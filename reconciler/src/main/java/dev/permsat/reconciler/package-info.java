/** Counts one input along independent routes, and compares the answers. */
@NullMarked
package dev.permsat.reconciler;

import org.jspecify.annotations.NullMarked;
