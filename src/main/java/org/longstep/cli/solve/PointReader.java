package org.longstep.cli.solve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.longstep.cli.common.NamedValues;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;

/**
 * Reads the point of {@code --read-solution}: any file that {@code --write-solution} wrote, or else a name and a value
 * on each line. The content tells which.
 */
final class PointReader {
    private PointReader() {}

    static double[] read(String file, Model model) throws IOException {
        NamedValues point = new NamedValues(file, model);
        String text = point.text();
        if (text.startsWith("{")) {
            readJson(text, point);
        } else if (text.startsWith("kind,name,value")) {
            readCsv(text, point);
        } else if (text.startsWith("Status      ")) {
            readTable(text, point);
        } else {
            readPairs(text, point);
        }
        if (point.isEmpty()) {
            throw point.error("it has no values of columns to start from");
        }
        return point.values();
    }

    private static void readJson(String text, NamedValues point) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            json.nextToken();
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && field.equals("columns")) {
                    while (json.nextToken() == JsonToken.START_OBJECT) {
                        readJsonColumn(json, point);
                    }
                }
                json.skipChildren();
            }
        } catch (JsonProcessingException e) {
            throw point.error("it is not valid JSON: " + e.getOriginalMessage());
        }
    }

    private static void readJsonColumn(JsonParser json, NamedValues point) throws IOException {
        Map<String, String> fields = new HashMap<>();
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            json.nextToken();
            fields.put(field, json.getText());
            json.skipChildren();
        }
        point.set(fields.getOrDefault("name", ""), fields.getOrDefault("value", ""));
    }

    private static void readCsv(String text, NamedValues point) throws IOException {
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.RFC4180)) {
            for (CSVRecord record : parser) {
                if (record.size() >= 2 && record.get(0).equals("column")) {
                    String name = record.get(1);
                    point.set(name.startsWith("'") ? name.substring(1) : name, record.size() > 2 ? record.get(2) : "");
                }
            }
        } catch (UncheckedIOException e) {
            throw point.error("it is not valid CSV: " + e.getMessage());
        }
    }

    /** A name may hold blanks, so a line is split from the right, by the number of the table's headings. */
    private static void readTable(String text, NamedValues point) throws IOException {
        List<String> table = text.lines()
                .dropWhile(line -> !line.matches("Column +Value.*"))
                .takeWhile(line -> !line.isBlank())
                .toList();
        if (!table.isEmpty()) {
            int laterCells = table.get(0).strip().split(" {2,}", -1).length - 2;
            for (String line : table.subList(1, table.size())) {
                readPair(line.replaceFirst("( +\\S+){" + laterCells + "}$", ""), point);
            }
        }
    }

    /** Passes over comments, and the line of the objective in MIPLIB's solutions. */
    private static void readPairs(String text, NamedValues point) throws IOException {
        for (String line : text.lines().map(String::strip).toList()) {
            if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("=obj=")) {
                readPair(line, point);
            }
        }
    }

    private static void readPair(String line, NamedValues point) throws IOException {
        int blank = Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t'));
        if (blank < 0) {
            throw point.error("expected a column's name and its value, found " + Text.quoted(line));
        }
        point.set(line.substring(0, blank).strip(), line.substring(blank + 1));
    }
}
