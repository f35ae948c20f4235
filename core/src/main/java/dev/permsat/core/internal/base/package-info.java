/**
 * The building blocks of the public value classes: lists of ints for matrices and formulas, the greatest common divisor
 * for fractions, and the parts of messages. This package imports nothing else of permsat.
 */
@NullMarked
package dev.permsat.core.internal.base;

import org.jspecify.annotations.NullMarked;
