/** RysersADD's diagram operations on an installed Sylvan, with GMP leaves. */
@NullMarked
package dev.permsat.sylvan.internal;

import org.jspecify.annotations.NullMarked;
