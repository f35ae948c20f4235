/** Algebraic decision diagrams with exact integer leaves: the interface, and the Java kernel behind it. */
@NullMarked
package dev.permsat.rysersadd.internal.diagram;

import org.jspecify.annotations.NullMarked;
