/** Low-width orders. An order affects only speed, which is why independent routes may share this package. */
@NullMarked
package dev.permsat.core.internal.order;

import org.jspecify.annotations.NullMarked;
