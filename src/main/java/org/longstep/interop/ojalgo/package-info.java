/** Longstep as a solver for ojAlgo's models. Needs ojAlgo on the class path. */
@NullMarked
package org.longstep.interop.ojalgo;

import org.jspecify.annotations.NullMarked;
