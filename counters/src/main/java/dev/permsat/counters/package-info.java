/** Exact model counting and d-DNNF circuits. This module knows no matrices. */
@NullMarked
package dev.permsat.counters;

import org.jspecify.annotations.NullMarked;
