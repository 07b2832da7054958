/** What to try after a claim was refused. {@code Remedy} lists the attempts in order, and holds no state. */
@NullMarked
package org.longstep.internal.solve.recovery;

import org.jspecify.annotations.NullMarked;
