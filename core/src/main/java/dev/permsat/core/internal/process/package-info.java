/** Other programs, run so that they keep to a budget and leave nothing behind. */
@NullMarked
package dev.permsat.core.internal.process;

import org.jspecify.annotations.NullMarked;
