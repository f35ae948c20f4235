/** Turns a matrix into a CNF formula whose count is the permanent. */
@NullMarked
package dev.permsat.encoders;

import org.jspecify.annotations.NullMarked;
