/** Text that is safe to show, and files that are safe to write: shared by the formats, batches and the command line. */
@NullMarked
package org.longstep.internal.text;

import org.jspecify.annotations.NullMarked;
