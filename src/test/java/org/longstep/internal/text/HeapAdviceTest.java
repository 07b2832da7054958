package org.longstep.internal.text;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapAdviceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0     | 64    | 24000 | -Xmx1g
            0     | 6000  | 24000 | -Xmx17g
            0     | 128   | 512   | -Xmx384m
            0     | 512   | 2048  | -Xmx1536m
            9000  | 1000  | 64000 | -Xmx14g
            0     | 342   | 512   | has only 512 MB
            20000 | 6000  | 24000 | has only 24000 MB
            0     | 30000 | 24000 | has only 24000 MB
            """)
    void theAdvisedHeapIsLargerAndFitsTheMemory(long needed, long heap, long memory, String advice) {
        String remedy = HeapAdvice.remedy(needed << 20, heap << 20, memory << 20);
        assertTrue(remedy.contains(advice), remedy);
    }

    @Test
    void noHeapIsAdvisedWhereNoneWouldHelp() {
        for (String cause : List.of("Requested array size exceeds VM limit", "unable to create native thread")) {
            String message = HeapAdvice.describe("the solve", new OutOfMemoryError(cause));
            assertTrue(message.startsWith("the solve ") && !message.contains("Xmx"), message);
        }
    }
}
