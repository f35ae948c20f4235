/** The workings of the engines. Nothing under an {@code internal} package is a supported interface. */
@NullMarked
package dev.permsat.rysersadd.internal;

import org.jspecify.annotations.NullMarked;
