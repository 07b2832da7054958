/** The quantities that all steps of the engine share, each in the class that owns its update. */
@NullMarked
package org.longstep.internal.engine.state;

import org.jspecify.annotations.NullMarked;
