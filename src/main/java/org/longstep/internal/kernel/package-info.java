/**
 * Dense loops, scalar and SIMD. Only the classes named {@code Vector*} see the Vector API, and they are compiled apart.
 *
 * <p>The JIT keeps a vector in a register only while it knows the exact class. It loses that across a method boundary
 * and, once the JVM has used a second vector size, around a loop. So no vector leaves its method, and one that a loop
 * carries is cast to its exact class before a method is called on it.
 */
@NullMarked
package org.longstep.internal.kernel;

import org.jspecify.annotations.NullMarked;
