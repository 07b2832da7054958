package org.longstep.spark;

import org.apache.spark.sql.types.StructType;

/**
 * The fields of a result's row. Spark drops in silence any field of the JSON that is not named here, so {@code
 * ResultSchemaTest} compares the two. New fields go last, since a caller may take a row's fields by position.
 */
final class ResultSchema {
    private static final String OUTCOME = "status STRING, objective DOUBLE, bound DOUBLE, iterations BIGINT,"
            + " seconds DOUBLE, warnings ARRAY<STRING>, message STRING";
    private static final String VALUES =
            "columns ARRAY<STRUCT<name: STRING, value: DOUBLE, reducedCost: DOUBLE, ray: DOUBLE,"
                    + " exactValue: STRING, exactReducedCost: STRING, exactRay: STRING>>,"
                    + " rows ARRAY<STRUCT<name: STRING, activity: DOUBLE, dual: DOUBLE, ray: DOUBLE,"
                    + " exactActivity: STRING, exactDual: STRING, exactRay: STRING>>";
    private static final String EVIDENCE = "exactObjective STRING,"
            + " quality STRUCT<primalViolation: DOUBLE, dualViolation: DOUBLE, gap: DOUBLE>,"
            + " start STRING, interior STRUCT<iterations: BIGINT, converged: BOOLEAN>, proof STRING";
    private static final String OMISSIONS =
            "fractionsOmitted BIGINT, unfinished ARRAY<STRUCT<flag: STRING, status: STRING, message: STRING>>";
    private static final String BOUND = "kind: STRING, name: STRING, side: STRING, bound: DOUBLE";
    private static final String SUBSET = "iis STRUCT<outcome: STRING, members: ARRAY<STRUCT<" + BOUND + ">>>";
    private static final String PLAN_VALUES =
            "columns: ARRAY<STRUCT<name: STRING, value: DOUBLE, reducedCost: DOUBLE>>,"
                    + " rows: ARRAY<STRUCT<name: STRING, activity: DOUBLE, dual: DOUBLE>>";

    private ResultSchema() {}

    static StructType of(boolean ofScenarios, boolean withTimings, Extras extras) {
        return StructType.fromDDL("file STRING, "
                + (ofScenarios ? "scenario STRING, " : "")
                + OUTCOME
                + (withTimings ? ", timings MAP<STRING, DOUBLE>" : "")
                + (extras.values() ? ", " + VALUES : "")
                + ", " + EVIDENCE + ", " + OMISSIONS
                + (ofScenarios ? ", labels MAP<STRING, STRING>" : "")
                + ", nodes BIGINT, integersRelaxed BOOLEAN"
                + (extras.selection() != null ? ", selected MAP<STRING, DOUBLE>" : "")
                + (extras.subsets() ? ", " + SUBSET : "")
                + (extras.weights() != null ? ", " + relaxation(extras.values()) : ""));
    }

    private static String relaxation(boolean withValues) {
        return "relaxation STRUCT<status: STRING, total: DOUBLE,"
                + " violations: ARRAY<STRUCT<" + BOUND + ", value: DOUBLE, amount: DOUBLE, weight: DOUBLE>>,"
                + " plan: STRUCT<status: STRING, objective: DOUBLE" + (withValues ? ", " + PLAN_VALUES : "") + ">>";
    }
}
