/** The permanent of a planar graph's matrix, as a determinant. */
@NullMarked
package dev.permsat.rysersadd.internal.kasteleyn;

import org.jspecify.annotations.NullMarked;
