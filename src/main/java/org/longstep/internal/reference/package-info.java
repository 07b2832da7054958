/**
 * The methods of Djeloud's thesis as published. Equation numbers are the thesis's. It maximises, and this package
 * minimises the negated costs, which leaves the reduced costs Δ the same: a positive one asks for the lower bound.
 */
@NullMarked
package org.longstep.internal.reference;

import org.jspecify.annotations.NullMarked;
