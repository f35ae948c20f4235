/** For the study of encodings: their properties, and benchmark sets. */
@NullMarked
package dev.permsat.reconciler.internal.encoding;

import org.jspecify.annotations.NullMarked;
