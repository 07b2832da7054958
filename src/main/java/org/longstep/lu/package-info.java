/** The solver's sparse LU factorisation, for use on its own. */
@NullMarked
package org.longstep.lu;

import org.jspecify.annotations.NullMarked;
