/** The sparse LU factorisation, its updates and its solves. */
@NullMarked
package org.longstep.internal.lu;

import org.jspecify.annotations.NullMarked;
