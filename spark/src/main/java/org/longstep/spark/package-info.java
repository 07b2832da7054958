/** Batches of models and of scenarios on Apache Spark. */
@NullMarked
package org.longstep.spark;

import org.jspecify.annotations.NullMarked;
