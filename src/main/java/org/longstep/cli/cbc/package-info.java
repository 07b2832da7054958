/** The command line, log and solution file of CBC, through which Python's modellers call Longstep. */
@NullMarked
package org.longstep.cli.cbc;

import org.jspecify.annotations.NullMarked;
