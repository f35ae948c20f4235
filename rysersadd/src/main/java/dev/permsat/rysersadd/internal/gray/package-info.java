/** Explicit Ryser in Glynn's form, exact at the speed of floating point. */
@NullMarked
package dev.permsat.rysersadd.internal.gray;

import org.jspecify.annotations.NullMarked;
