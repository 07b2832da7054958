/** The command line. Its flags and output are the interface; these classes are not. */
@NullMarked
package org.longstep.cli;

import org.jspecify.annotations.NullMarked;
