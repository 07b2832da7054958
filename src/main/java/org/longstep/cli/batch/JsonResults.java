package org.longstep.cli.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.longstep.batch.Result;
import org.longstep.cli.common.Diagnosis;
import org.longstep.cli.common.Selection;
import org.longstep.io.SolutionWriter;
import org.longstep.model.Deadline;

/** Results as JSON Lines. */
final class JsonResults implements ResultFormat.Resumable {
    private final boolean withValues;
    private final Selection selection;
    private final Deadline deadline;

    JsonResults(boolean withValues, Selection selection, Deadline deadline) {
        this.selection = selection;
        this.withValues = withValues;
        this.deadline = deadline;
    }

    @Override
    public String header() {
        return "";
    }

    @Override
    public Formatted format(BatchInput.Entry entry, Result result, Diagnosis diagnosis, Map<String, Object> stamp)
            throws IOException {
        Map<String, Object> more = new LinkedHashMap<>();
        String scenario = entry.scenario();
        if (scenario != null) {
            more.put("scenario", scenario);
        }
        if (!entry.labels().isEmpty()) {
            more.put("labels", entry.labels());
        }
        more.putAll(stamp);
        more.putAll(diagnosis.fields(result, selection, withValues));
        StringBuilder line = new StringBuilder();
        int omittedFractions = 0;
        if (result.solution().isPresent()) {
            omittedFractions = SolutionWriter.writeJson(
                    result.solution().get(),
                    entry.file(),
                    ResultFormat.readWarnings(entry, result),
                    withValues,
                    more,
                    deadline,
                    line);
        } else {
            SolutionWriter.writeJsonError(entry.file(), result.message(), more, line);
        }
        return new Formatted(line.toString(), omittedFractions == 0);
    }

    @Override
    public String start() {
        return "{\"file\":";
    }

    @Override
    public Map<String, String> parse(String line) throws IOException {
        return Parser.fields(line);
    }

    /** Apart, so that only a resumed batch loads the library. */
    private static final class Parser {
        private static final JsonFactory FACTORY = new JsonFactory();

        static Map<String, String> fields(String line) throws IOException {
            Map<String, String> fields = new HashMap<>();
            try (JsonParser json = FACTORY.createParser(line)) {
                if (json.nextToken() != JsonToken.START_OBJECT) {
                    return Map.of();
                }
                for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                    json.nextToken();
                    fields.put(name, json.getText());
                    json.skipChildren();
                }
                return json.nextToken() == null ? fields : Map.of();
            } catch (JsonProcessingException e) {
                return Map.of();
            }
        }
    }
}
