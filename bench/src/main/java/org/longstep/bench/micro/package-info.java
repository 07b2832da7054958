/** JMH benchmarks of the kernels, the LU and whole solves. */
@NullMarked
package org.longstep.bench.micro;

import org.jspecify.annotations.NullMarked;
