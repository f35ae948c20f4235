/**
 * Reads what other counters print: the count, the accuracy that they claim for it, and the other lines of the Model
 * Counting Competition's format (Fichte, Hecher and Hamiti, "The Model Counting Competition 2020", ACM JEA 2021).
 */
@NullMarked
package dev.permsat.counters.internal.output;

import org.jspecify.annotations.NullMarked;
