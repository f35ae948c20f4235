/** Complex permanents from the engines for real ones. */
@NullMarked
package dev.permsat.rysersadd.internal.complex;

import org.jspecify.annotations.NullMarked;
