package org.longstep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.longstep.model.Model;

class LayeringTest {
    private static final String ROOT = "org.longstep";

    /**
     * A package may use only the rows above its own. One that is not listed counts as the nearest listed one around it.
     * The empty name is the root.
     */
    private static final List<List<String>> LAYERS = List.of(
            List.of("internal.kernel"),
            List.of("internal.check", "internal.text", "internal.hash"),
            List.of("sparse"),
            List.of("internal.cholesky.order"),
            List.of("internal.lu", "internal.cholesky"),
            List.of("model"),
            List.of("internal.lp", "internal.flags"),
            List.of("internal.edit", "internal.presolve.state", "internal.engine.state", "internal.exact.linear"),
            List.of("internal.presolve.rule", "internal.engine.refine"),
            List.of("internal.engine.report"),
            List.of("internal.engine.dual", "internal.engine.primal"),
            List.of("internal.engine.start"),
            List.of(
                    "internal.presolve",
                    "internal.engine",
                    "internal.interior",
                    "internal.verify",
                    "internal.exact",
                    "lu"),
            List.of("internal.reference", "internal.format.text"),
            List.of("internal.format.mps", "internal.format.lp", "internal.format.solution"),
            List.of("internal.format.basis"),
            List.of("io"),
            List.of("internal.solve.start"),
            List.of("internal.solve.recovery", "internal.solve.result"),
            List.of("internal.solve", "internal.integer.program"),
            List.of("internal.integer.state"),
            List.of("internal.integer.cut", "internal.integer.heuristic"),
            List.of("internal.integer.presolve", "internal.integer.tree"),
            List.of("internal.integer"),
            List.of(""),
            List.of("batch", "modelling", "analysis", "control", "interop"),
            List.of("cli.common"),
            List.of("cli.solve", "cli.batch", "cli.control", "cli.cbc"),
            List.of("cli"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Model.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void eachPackageUsesOnlyThoseAboveIt() {
        assertTrue(CLASSES.contain(Model.class));
        List<String> violations = new ArrayList<>();
        for (JavaClass user : CLASSES) {
            Place from = placeOf(user);
            for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
                JavaClass used = dependency.getTargetClass().getBaseComponentType();
                if (used.getName().startsWith(ROOT)) {
                    Place to = placeOf(used);
                    if (!to.equals(from) && to.row() >= from.row()) {
                        violations.add(dependency.getDescription());
                    }
                }
            }
        }
        assertEquals(List.of(), violations);
    }

    @Test
    void noTopLevelClassNameOccursTwice() {
        Map<String, String> packageByName = new HashMap<>();
        List<String> repeated = new ArrayList<>();
        for (JavaClass type : CLASSES) {
            if (type.isTopLevelClass() && !type.getSimpleName().equals("package-info")) {
                String other = packageByName.put(type.getSimpleName(), type.getPackageName());
                if (other != null) {
                    repeated.add(type.getName() + " is also in " + other);
                }
            }
        }
        assertEquals("org.longstep.model", packageByName.get("Model"));
        assertEquals(List.of(), repeated);
    }

    @Test
    void noPackageIsTooLargeToTakeInAtAGlance() {
        Map<String, Integer> files = new HashMap<>();
        for (JavaClass type : CLASSES) {
            files.merge(type.getPackageName(), type.isTopLevelClass() ? 1 : 0, Integer::sum);
        }
        files.values().removeIf(count -> count <= 26);
        assertEquals(Map.of(), files);
    }

    @Test
    void onlyTheVectorKernelsSeeTheIncubatingModule() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.internal\\.kernel\\.Vector.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(CLASSES);
    }

    @Test
    void onlyTheKernelsSeeNativeLapack() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.kernel..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.ludovic..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }

    private static Place placeOf(JavaClass type) {
        String name = type.getPackageName();
        // A package inside another is listed before it, so the first match is the nearest.
        for (int row = 0; row < LAYERS.size(); row++) {
            for (String layer : LAYERS.get(row)) {
                if (layer.isEmpty() ? name.equals(ROOT) : (name + ".").startsWith(ROOT + "." + layer + ".")) {
                    return new Place(row, layer);
                }
            }
        }
        throw new AssertionError(name + " is in no layer");
    }

    private record Place(int row, String layer) {}
}
