/** The file formats of matrices and formulas. */
@NullMarked
package dev.permsat.core.internal.format;

import org.jspecify.annotations.NullMarked;
