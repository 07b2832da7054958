/** Primal simplex steps, which keep κ within its bounds and put the reduced costs' signs right. */
@NullMarked
package org.longstep.internal.engine.primal;

import org.jspecify.annotations.NullMarked;
