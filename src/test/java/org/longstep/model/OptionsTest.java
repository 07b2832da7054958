package org.longstep.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;

class OptionsTest {
    @Test
    void everySettingIsPrinted() {
        Deadline deadline = Deadline.never();
        deadline.cancel();
        String text =
                Options.defaults().withTimeLimit(2.5).withDeadline(deadline).toString();
        for (String part :
                List.of("Options[method=MDHPM, ", "timeLimit=2.5", "deadline=cancelled", "iterationLimit=none")) {
            assertTrue(text.contains(part), text);
        }
        for (var getter : Options.class.getDeclaredMethods()) {
            if (Modifier.isPublic(getter.getModifiers())
                    && getter.getParameterCount() == 0
                    && getter.getReturnType() != Options.class
                    && !getter.getName().equals("toString")) {
                assertTrue(text.contains(getter.getName() + "="), getter.getName());
            }
        }
    }
}
