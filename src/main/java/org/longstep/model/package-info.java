/** Models, options and solutions. */
@NullMarked
package org.longstep.model;

import org.jspecify.annotations.NullMarked;
