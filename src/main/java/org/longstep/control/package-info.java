/** Linear optimal control by exact discretisation. {@code TerminalProblem} needs MTJ on the class path. */
@NullMarked
package org.longstep.control;

import org.jspecify.annotations.NullMarked;
