/** Benchmark matrices and test formulas. The same parameters give the same matrix on every machine and in every release. */
@NullMarked
package dev.permsat.core.internal.family;

import org.jspecify.annotations.NullMarked;
