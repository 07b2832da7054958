/**
 * What has been verified about the caller's program. {@code Judge} grades claims and keeps nothing; {@code
 * VerifiedResult} keeps the verdict, and its {@code Incumbent} the best point and bound.
 */
@NullMarked
package org.longstep.internal.solve.result;

import org.jspecify.annotations.NullMarked;
