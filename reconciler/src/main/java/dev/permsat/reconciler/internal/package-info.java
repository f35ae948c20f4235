/** Routes and how they are run. Nothing under an {@code internal} package is a supported interface. */
@NullMarked
package dev.permsat.reconciler.internal;

import org.jspecify.annotations.NullMarked;
