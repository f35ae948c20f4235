/** Matrix scaling, which makes error bounds and upper bounds on a permanent tight. */
@NullMarked
package dev.permsat.rysersadd.internal.scaling;

import org.jspecify.annotations.NullMarked;
