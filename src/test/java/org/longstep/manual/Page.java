package org.longstep.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. docs/development.md says how its examples must be written. */
record Page(Path file) {
    /** Returns the README and the pages in docs that have a block in this language. */
    static List<Page> with(String language) throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(Page::new)
                    .filter(page -> !page.blocks(language).isEmpty())
                    .toList();
        }
    }

    static Page named(String name) {
        return new Page(Path.of("docs", name + ".md"));
    }

    /** Returns the text of each fenced block whose language matches a regular expression. */
    List<String> blocks(String language) {
        try {
            return groups(Pattern.compile("(?s)```(?:" + language + ")\n(.*?)```"), Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the first group of each match. */
    static List<String> groups(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
