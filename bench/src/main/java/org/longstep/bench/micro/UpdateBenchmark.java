package org.longstep.bench.micro;

import java.io.IOException;
import org.longstep.model.UpdateRule;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Forrest-Tomlin against product-form: one factorisation and the same run of column replacements after it. */
public class UpdateBenchmark extends Brief {
    @Param({"staircase", "random"})
    public String model;

    @Param
    public UpdateRule update;

    @Param("100")
    public int replacements;

    private OptimalBasis basis;

    @Setup
    public void prepare() throws IOException {
        basis = new OptimalBasis(SampleModels.named(model), update == UpdateRule.PRODUCT_FORM, "simd");
    }

    @Benchmark
    public int replaceColumns() {
        return basis.replaceColumns(replacements);
    }
}
