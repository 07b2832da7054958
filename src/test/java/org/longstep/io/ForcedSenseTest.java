package org.longstep.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.longstep.io.Samples.assertMentions;
import static org.longstep.io.Samples.assertWarns;
import static org.longstep.io.Samples.read;
import static org.longstep.io.Samples.spelled;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.longstep.model.Sense;

class ForcedSenseTest {
    private static final String MPS = "ROWS\n N c\nCOLUMNS\n x c -3\nRHS\n c -1\nENDATA\n";
    private static final ReadOptions MIN = ReadOptions.defaults().withSense(Sense.MINIMIZE);
    private static final ReadOptions MAX = ReadOptions.defaults().withSense(Sense.MAXIMIZE);

    @Test
    void theWarningOfPulpsCommentNamesTheFlag() throws IOException {
        assertWarns("*SENSE:Maximize\n" + MPS, "maximising", "PuLP 4", "--sense min");
    }

    @Test
    void itTakesThePlaceOfADefaultOrACommentInSilence() throws IOException {
        ModelFile commented = read("*SENSE:Maximize\n" + MPS, MIN);
        assertEquals("min -3 x + 1", spelled(commented.model()));
        assertEquals(List.of(), commented.warnings());
        assertEquals("max -3 x + 1", spelled(read(MPS, MAX).model()));
        assertEquals(List.of(), read(MPS, MAX).warnings());
    }

    @Test
    void itOverridesAStatedSenseWithAWarning() throws IOException {
        for (String text : List.of("OBJSENSE MAX\n" + MPS, "max -3 x + 1\nst\nend")) {
            ModelFile file = read(text, MIN);
            assertEquals("min -3 x + 1", spelled(file.model()));
            assertMentions(file.warnings().toString(), "minimising, as asked", "says to maximise");
            assertEquals(List.of(), read(text, MAX).warnings());
        }
    }
}
