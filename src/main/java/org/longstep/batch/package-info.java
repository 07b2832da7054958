/** Many models, or many scenarios of one, on all cores. */
@NullMarked
package org.longstep.batch;

import org.jspecify.annotations.NullMarked;
