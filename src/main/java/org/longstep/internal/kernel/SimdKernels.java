package org.longstep.internal.kernel;

/** What the classes on the Vector API offer, in terms that need no module. */
interface SimdKernels extends Kernels {
    /** Returns the product on the processor's widest vectors. */
    ProductKernel product();
}
