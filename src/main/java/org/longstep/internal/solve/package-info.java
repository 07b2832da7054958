/**
 * The course of a solve, and what a solver keeps between solves.
 *
 * <p>Start at {@code Controller}, which owns the state and says where the next solve starts after any call. A {@code
 * Run} leads from there to a verdict: the attempts of {@code start} make a first claim, {@code result} judges and keeps
 * it, and {@code recovery} says what to try if it is refused.
 *
 * <p>What must stay true:
 *
 * <ol>
 *   <li>Nothing reaches a caller but from {@code VerifiedResult}, after a check against the caller's own program.
 *   <li>An attempt touches only its own state, and never writes the program.
 *   <li>The methods know neither each other nor the verifier: only these packages join them.
 *   <li>A run takes the same steps however limits cut it into solves.
 *   <li>A solve that goes on from a warm engine and is accepted at once allocates nothing.
 * </ol>
 */
@NullMarked
package org.longstep.internal.solve;

import org.jspecify.annotations.NullMarked;
