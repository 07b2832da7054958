package org.longstep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.longstep.model.Model;

class LayeringTest {
    private static final String ROOT = "org.longstep";

    /** A package, with those inside it, may use only the rows above its own. The empty name is the root. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("internal.kernel", "internal.check", "internal.text", "internal.hash"),
            List.of("sparse"),
            List.of("internal.lu"),
            List.of("model"),
            List.of("internal.lp", "internal.flags"),
            List.of("internal.presolve", "internal.engine", "internal.verify", "io", "lu"),
            List.of("internal.reference"),
            List.of(""),
            List.of("batch", "analysis", "control", "interop"),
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
    void onlyTheVectorKernelsSeeTheIncubatingModule() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.internal\\.kernel\\.VectorKernels(\\$.*)?")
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
