/** Support for the other modules of permsat. Nothing under an {@code internal} package is a supported interface. */
@NullMarked
package dev.permsat.core.internal;

import org.jspecify.annotations.NullMarked;
