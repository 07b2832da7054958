/**
 * Text that is safe to show, files that are safe to write, and the decimal that a double stands for: shared by the
 * formats, exact solves, batches and the command line.
 */
@NullMarked
package org.longstep.internal.text;

import org.jspecify.annotations.NullMarked;
