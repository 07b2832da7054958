/** MDHPM's iteration, which keeps the reduced costs' signs right and brings κ within its bounds. */
@NullMarked
package org.longstep.internal.engine.dual;

import org.jspecify.annotations.NullMarked;
