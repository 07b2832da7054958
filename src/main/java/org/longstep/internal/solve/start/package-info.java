/**
 * The ways to a first claim, and the choice among them. Start at {@code Portfolio}, which runs any {@code Entrant}s by
 * one rule. A {@code ColdRun} holds a portfolio of the crash and the interior method, and is itself an entrant beside a
 * warm basis.
 *
 * <p>What must stay true:
 *
 * <ol>
 *   <li>An entrant goes on exactly where it paused or stopped, unless it was shelved to make room for another.
 *   <li>Every choice follows from counted work and the heap's size, never from the clock or the free memory.
 *   <li>Entrants share only the program, which none of them changes.
 * </ol>
 */
@NullMarked
package org.longstep.internal.solve.start;

import org.jspecify.annotations.NullMarked;
