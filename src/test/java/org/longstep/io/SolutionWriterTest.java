package org.longstep.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.longstep.io.Samples.assertMentions;
import static org.longstep.io.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.Solution;

class SolutionWriterTest {
    private static final String ESCAPE = Character.toString(0x1B);

    @TempDir
    Path folder;

    private static Solution solved(String column) {
        return Solver.solve(Model.builder()
                .maximize()
                .column(column, 3)
                .atMost("cap", 5)
                .term(column, 2)
                .build());
    }

    private static String json(Solution solution, Map<String, ?> more) throws IOException {
        StringBuilder out = new StringBuilder();
        SolutionWriter.writeJson(solution, "m.lp", List.of("mind"), true, more, out);
        return out.toString().replaceAll("\"iterations\":\\d+,\"seconds\":[-+.e\\d]+,", "");
    }

    @Test
    void writesJsonInAscii() throws IOException {
        assertEquals(
                "{'file':'m.lp','status':'optimal','objective':7.5,'bound':7.5,'warnings':['mind'],"
                        + "'quality':{'primalViolation':0,'dualViolation':0,'gap':0},"
                        + "'proof':'dual-bound','start':'crash','more':[1,null,true],"
                        + "'columns':[{'name':'\\u00e9\\'\\\\\\u000a','value':2.5,'reducedCost':0}],"
                        + "'rows':[{'name':'cap','activity':5,'dual':1.5}]}\n",
                json(solved("é\"\\\n"), Map.of("more", List.of(1, Model.INFINITY, true)))
                        .replace('"', '\''));
    }

    @Test
    void writesRaysAndNulls() throws IOException {
        Solution infeasible = Solver.solve(read("min x\nst\nr: x <= -1\nend").model());
        assertMentions(json(infeasible, Map.of()), "\"objective\":null", "\"value\":null", "\"ray\":-");
        Solution unbounded = Solver.solve(read("max x\nend").model());
        assertMentions(json(unbounded, Map.of()), "\"unbounded\"", "\"ray\":1", "\"rows\":[]");
    }

    @Test
    void writesAnError() throws IOException {
        StringBuilder out = new StringBuilder();
        SolutionWriter.writeJsonError("m.lp", "line 2", Map.of("try", 1), out);
        assertEquals(
                "{'file':'m.lp','status':'error','objective':null,'bound':null,'iterations':0,'seconds':0,"
                        + "'warnings':[],'message':'line 2','try':1}\n",
                out.toString().replace('"', '\''));
    }

    @Test
    void writesCsvThatASpreadsheetKeepsAsText() throws IOException {
        Path file = folder.resolve("answer.CSV");
        SolutionWriter.write(solved("=é,1"), file);
        assertEquals(
                List.of(
                        Character.toString(0xFEFF) + "kind,name,value,dual,lower,upper,basis,ray",
                        "objective,optimal,7.5,,,,,",
                        "column,\"'=é,1\",2.5,0,0,,basic,",
                        "row,cap,5,1.5,,5,upper,"),
                Files.readAllLines(file));
    }

    @Test
    void writesTextThatATerminalOnlyShows() throws IOException {
        Path file = folder.resolve("answer.txt");
        SolutionWriter.write(solved(ESCAPE + "[2J"), file);
        assertEquals("""
                Status      optimal
                Objective   7.5

                Column                Value      Reduced cost
                \\u001b[2J               2.5                 0

                Row             Activity              Dual
                cap                    5               1.5
                """, Files.readString(file).replaceAll("(Iterations|Seconds).*\n", ""));
    }

    @Test
    void roundsOnlyInText() throws IOException {
        Solution third = Solver.solve(read("max x\nst\n3 x <= 1\nend").model());
        StringBuilder text = new StringBuilder();
        SolutionWriter.writeText(third, false, text);
        assertMentions(text.toString(), "Objective   0.33333333333\n");
        Path file = folder.resolve("answer.json");
        SolutionWriter.write(third, file);
        assertMentions(Files.readString(file), "\"objective\":" + third.objective());
    }
}
