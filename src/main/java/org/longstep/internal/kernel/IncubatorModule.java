package org.longstep.internal.kernel;

/**
 * Finds the Vector API's module. Naming it on the command line slows every start and prints a warning, so the
 * launcher's jar instead grants access to the JDK's own loader of late modules, and the module is loaded when first
 * wanted. A program that embeds the library grants no such access, and has the module only if it added it.
 */
final class IncubatorModule {
    private static final String NAME = "jdk.incubator.vector";
    private static final String LOADER_PACKAGE = "jdk.internal.module";

    private IncubatorModule() {}

    /** Returns whether the module can be used from now on. */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return true;
        }
        if (!Object.class.getModule().isExported(LOADER_PACKAGE, IncubatorModule.class.getModule())) {
            return false;
        }
        try {
            Class.forName(LOADER_PACKAGE + ".Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException absent) {
            return false;
        }
    }
}
