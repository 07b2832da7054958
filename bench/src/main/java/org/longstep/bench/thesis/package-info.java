/** The experiments of the thesis's chapter 5. */
@NullMarked
package org.longstep.bench.thesis;

import org.jspecify.annotations.NullMarked;
