/** What an answer depends on: ranging of an optimum, and the cause of infeasibility. */
@NullMarked
package org.longstep.analysis;

import org.jspecify.annotations.NullMarked;
