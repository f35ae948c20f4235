/**
 * RysersADD, from Chakraborty, Shrotri and Vardi, <i>On Symbolic Approaches for Computing the Matrix Permanent</i>
 * (CP 2019), and the planning of its orders.
 */
@NullMarked
package dev.permsat.rysersadd.internal.add;

import org.jspecify.annotations.NullMarked;
