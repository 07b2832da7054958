/** Model, basis and solution files. */
@NullMarked
package org.longstep.io;

import org.jspecify.annotations.NullMarked;
