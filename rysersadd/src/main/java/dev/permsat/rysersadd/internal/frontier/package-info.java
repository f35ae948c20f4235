/**
 * The frontier engine. It writes a matrix as u·vᵀ + E with E sparse, so that
 *
 * <pre>perm = Σ over partial matchings M of E:  Π_M E_ij · Π_unmatched rows u_i · Π_unmatched columns v_j · (n - |M|)!</pre>
 *
 * <p>and sums over those matchings by sweeping the vertices of E's graph in a low-width order. A state is the set of
 * later vertices that are already matched.
 */
@NullMarked
package dev.permsat.rysersadd.internal.frontier;

import org.jspecify.annotations.NullMarked;
