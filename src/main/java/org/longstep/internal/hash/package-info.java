/** Short digests, with which a batch remembers millions of names in little memory. */
@NullMarked
package org.longstep.internal.hash;

import org.jspecify.annotations.NullMarked;
