/** What a service sees: latency and garbage of re-solves, and how well deadlines are kept. */
@NullMarked
package org.longstep.bench.embedding;

import org.jspecify.annotations.NullMarked;
