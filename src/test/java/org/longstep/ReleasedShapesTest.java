package org.longstep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A new component breaks a caller's record patterns, and a new constant its exhaustive switches. The comparison of
 * signatures in .ci/check-api sees neither.
 */
class ReleasedShapesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            analysis.FeasibilityRelaxation$Violation, 7
            analysis.InfeasibleSubset$Member, 5
            analysis.InfeasibleSubset$Outcome, 4
            analysis.Range, 3
            analysis.Tableau$Nonzero, 2
            batch.Change, 3
            batch.Change$Kind, 6
            io.Format, 5
            io.ModelFile, 2
            model.Basis, 2
            model.BasisStatus, 4
            model.ExactSolution, 6
            model.InteriorRun, 2
            model.Iteration, 11
            model.KernelMode, 3
            model.Method, 5
            model.Phase, 11
            model.Progress, 6
            model.Quality, 3
            model.Sense, 2
            model.Start, 3
            model.Status, 8
            model.StepRule, 3
            model.UpdateRule, 2
            """)
    void aReleasedRecordOrEnumGainsNoPart(String name, int parts) throws ClassNotFoundException {
        Class<?> type = Class.forName("org.longstep." + name);
        assertEquals(parts, type.isEnum() ? type.getEnumConstants().length : type.getRecordComponents().length);
    }
}
