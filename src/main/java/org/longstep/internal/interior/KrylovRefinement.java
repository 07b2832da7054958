package org.longstep.internal.interior;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Removes the error that regularisation and rounding leave in a direction, by generalised conjugate residuals on the
 * Newton equations with the factor as a preconditioner. No round can add to the error. Its vectors are made on first
 * need, which many programs never have.
 */
final class KrylovRefinement {
    private static final int MOST_ROUNDS = 4;
    /** So many corrections are kept, at two vectors each. */
    private static final int MEMORY = 2;
    /** A round that leaves more than this share of the squared error is the last. */
    private static final double LEAST_PROGRESS = 0.5;

    private final BarrierProblem problem;
    private final Blocks blocks;
    private final Products products;
    private final NewtonSystem system;
    private final Residuals residuals;
    private final List<Correction> corrections = new ArrayList<>();
    private int productCount;

    /** A solution for an error, and what it adds to the error. Those images are orthogonal to each other. */
    private static final class Correction {
        final KktVector vector;
        final KktVector image;
        double square;

        Correction(BarrierProblem problem) {
            vector = new KktVector(problem);
            image = new KktVector(problem);
        }
    }

    KrylovRefinement(
            BarrierProblem problem, Blocks blocks, Products products, NewtonSystem system, Residuals residuals) {
        this.problem = problem;
        this.blocks = blocks;
        this.products = products;
        this.system = system;
        this.residuals = residuals;
    }

    /** Returns the number of its products with A so far. */
    int productCount() {
        return productCount;
    }

    /**
     * Improves a direction until its errors in the rows and in the costs are within what is allowed.
     *
     * @param error is overwritten
     * @return whether the direction changed
     */
    boolean refine(
            PrimalDual point, NewtonDirection direction, KktVector error, double allowedInRows, double allowedInCosts) {
        findError(point, direction, error);
        double ratio = allowedInCosts / allowedInRows;
        double rowWeight = ratio * ratio;
        double before = Double.POSITIVE_INFINITY;
        int round = 0;
        for (; round < MOST_ROUNDS && largestSize(error, ratio) > allowedInCosts; round++) {
            double square = blocks.sum(block -> error.dot(block, error, rowWeight));
            if (!(square < LEAST_PROGRESS * before)) {
                break;
            }
            before = square;
            Correction correction = solveFor(point, error, round, rowWeight);
            double multiple = -blocks.sum(block -> error.dot(block, correction.image, rowWeight)) / correction.square;
            if (!Double.isFinite(multiple)) {
                break;
            }
            blocks.forEach(block -> {
                direction.vector.add(block, multiple, correction.vector);
                error.add(block, multiple, correction.image);
            });
        }
        return round > 0;
    }

    private double largestSize(KktVector error, double rowFactor) {
        return blocks.largest(block -> Math.max(
                KktVector.largestSize(error.x, block.from(), block.to()),
                rowFactor * KktVector.largestSize(error.y, block.rowFrom(), block.rowTo())));
    }

    /** The error is what a full step would leave of the residuals. */
    private void findError(PrimalDual point, NewtonDirection direction, KktVector error) {
        multiply(direction.vector, error, block -> {
            for (int k = block.boundFrom(); k < block.boundTo(); k++) {
                error.x[problem.variable[k]] -=
                        problem.sign[k] * direction.dualChange(k, point, direction.slackChange(k));
            }
        });
        blocks.forEach(block -> error.add(block, 1, residuals.equations));
    }

    private Correction solveFor(PrimalDual point, KktVector error, int round, double rowWeight) {
        if (round < MEMORY && round == corrections.size()) {
            corrections.add(new Correction(problem));
        }
        Correction next = corrections.get(round % MEMORY);
        system.solve(next.vector, block -> next.vector.copy(block, error.x, error.y), block -> {});
        multiply(next.vector, next.image, block -> {
            for (int k = block.boundFrom(); k < block.boundTo(); k++) {
                int j = problem.variable[k];
                next.image.x[j] += point.z[k] / point.w[k] * next.vector.x[j];
            }
        });
        for (int r = Math.max(0, round - MEMORY + 1); r < round; r++) {
            Correction earlier = corrections.get(r % MEMORY);
            double multiple = -blocks.sum(block -> next.image.dot(block, earlier.image, rowWeight)) / earlier.square;
            blocks.forEach(block -> {
                next.vector.add(block, multiple, earlier.vector);
                next.image.add(block, multiple, earlier.image);
            });
        }
        next.square = blocks.sum(block -> next.image.dot(block, next.image, rowWeight));
        return next;
    }

    /** A fixed variable may have any reduced cost, and so has no error. */
    private void multiply(KktVector vector, KktVector product, Consumer<Block> addBoundTerms) {
        productCount++;
        products.multiplyNegated(
                vector.x,
                vector.y,
                product,
                block -> {
                    addBoundTerms.accept(block);
                    for (int j = block.from(); j < block.to(); j++) {
                        product.x[j] = problem.isFixed(j) ? 0 : product.x[j];
                    }
                },
                block -> {});
    }
}
