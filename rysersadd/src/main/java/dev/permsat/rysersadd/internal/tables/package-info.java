/** RysersADD's second back end: flat tables of residues, for the matrices whose diagrams do not compress. */
@NullMarked
package dev.permsat.rysersadd.internal.tables;

import org.jspecify.annotations.NullMarked;
