package org.longstep.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.Text;

/**
 * Scenarios in JSON Lines: {@code {"scenario": "dry", "cost": {"wheat": 3}, "coefficient": {"water": {"wheat": 2}}}}.
 * Other fields with a single value are labels.
 */
final class JsonScenarios implements ScenarioReader.Syntax {
    private static final String EXAMPLE = "\"cost\": {\"NAME\": 3}";

    /** Python writes an infinite bound as a bare Infinity. */
    private final JsonFactory factory = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final SheetNumbers numbers = new SheetNumbers(false);
    private final ScenarioText text;
    private final ScenarioNames names;

    JsonScenarios(ScenarioText text) throws IOException {
        this.text = text;
        names = new ScenarioNames(text);
        if (!text.head().stripLeading().lines().findFirst().orElse("").matches("\\{.+")) {
            throw new IOException(Text.printable(text.name())
                    + ": expected JSON Lines, with one whole object on each line; `jq -c` writes that");
        }
    }

    @Override
    public @Nullable Scenario next() throws IOException {
        String line = text.nextLine();
        while (line != null && line.isBlank()) {
            line = text.nextLine();
        }
        if (line == null) {
            return null;
        }
        ScenarioDraft draft = new ScenarioDraft(text);
        String name = "line " + text.lineCount();
        try (JsonParser json = factory.createParser(text.decode(line))) {
            expect(json.nextToken() == JsonToken.START_OBJECT, "an object");
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (field.equalsIgnoreCase("scenario")) {
                    expect(value == JsonToken.VALUE_STRING || value.isNumeric(), "the scenario's name");
                    name = json.getText();
                } else {
                    readField(field, json, draft);
                }
            }
            expect(json.nextToken() == null, "one object on each line");
        } catch (JsonProcessingException e) {
            String cause = String.valueOf(e.getOriginalMessage()).split(" \\(start marker", 2)[0];
            draft.refuse(text.lineCount(), "not valid JSON: " + cause);
        } catch (IllegalArgumentException e) {
            draft.refuse(text.lineCount(), String.valueOf(e.getMessage()));
        }
        names.begin(text.lineCount(), name);
        return draft.named(name);
    }

    private void readField(String field, JsonParser json, ScenarioDraft draft) throws IOException {
        ChangeWord word = ChangeWord.of(field);
        if (word != null) {
            expect(
                    json.currentToken() == JsonToken.START_OBJECT,
                    "an object of names and values after " + Text.quoted(field));
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                readChanges(word, name, json, draft);
            }
        } else if (!json.currentToken().isScalarValue()) {
            draft.refuse(text.lineCount(), ChangeWord.unknown(field));
            json.skipChildren();
        } else if (ChangeWord.isResembledBy(field)) {
            draft.refuse(
                    text.lineCount(), "in the field " + Text.quoted(field) + ", " + ChangeWord.doubt(field, EXAMPLE));
        } else {
            draft.label(ChangeWord.labelOf(field), json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText());
        }
    }

    private void readChanges(ChangeWord word, String name, JsonParser json, ScenarioDraft draft) throws IOException {
        if (!word.isCoefficient()) {
            draft.add(text.lineCount(), word, name, null, nextNumber(name, json));
            return;
        }
        expect(
                json.nextToken() == JsonToken.START_OBJECT,
                "an object of columns and coefficients after the row " + Text.quoted(name));
        for (String column = json.nextFieldName(); column != null; column = json.nextFieldName()) {
            draft.add(text.lineCount(), word, name, column, nextNumber(column, json));
        }
    }

    private Numeral nextNumber(String name, JsonParser json) throws IOException {
        JsonToken value = json.nextToken();
        if (value == JsonToken.VALUE_STRING) {
            return numbers.parse(json.getText());
        }
        if (!value.isNumeric()) {
            throw new IllegalArgumentException("expected a number for " + Text.quoted(name));
        }
        String written = json.getText();
        return new Numeral(written, written, json.getDoubleValue(), false);
    }

    private static void expect(boolean found, String what) {
        if (!found) {
            throw new IllegalArgumentException("expected " + what);
        }
    }
}
