package io.regimewatch.files.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.regimewatch.files.Problem;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Reads JSON and JSON Lines. The elements of an outermost array, like lines, are held one at a time. */
final class JsonText {
    private static final Pattern START = Pattern.compile(
            "\\s*+(?://[^\\n]*+\\s*+){0,20}(\\{\\s*+[\"'}/]|\\[\\s*+([{\\]/]|\\[\\s*+([\"\\[{]|[^\\s,\\]]++\\s*+,)))");
    private static final Pattern NAMED = Pattern.compile("(?is).*\\.(json|jsonl|ndjson)(\\.gz)?");
    private static final int MOST_BAD_LINES = 1_000;

    private final String file;

    private JsonText(String file) {
        this.file = file;
    }

    static boolean isJson(String file, String text) {
        return START.matcher(text).lookingAt()
                || (NAMED.matcher(file).matches()
                        && text.lines().limit(3).anyMatch(line -> line.matches("\\s*+[{\\[].*")));
    }

    static Grid read(String file, String text) {
        List<String> first = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(5)
                .toList();
        long whole =
                first.stream().filter(line -> line.matches("\\{.*}|\\[.*]")).count();
        boolean lines =
                first.size() > 1 && whole * 2 >= first.size() && !first.get(0).matches("\\[[^]]*+|\\{|.*,");
        return lines ? new JsonText(file).lines(text) : new JsonText(file).document(text);
    }

    private Grid lines(String text) {
        DelimitedText.refuseLongLines(file, text);
        Origin origin = Origin.lines(file);
        JsonRows rows = new JsonRows(origin);
        List<Problem> problems = new ArrayList<>();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            rows.atLine(++number);
            try {
                values(Text.trim(line), false, rows);
            } catch (StreamConstraintsException limit) {
                throw pastLimit(origin.place(number), limit);
            } catch (IOException wrong) {
                problems.add(
                        new Problem(origin.place(number), Text.quoted(line) + " is not valid JSON: " + reason(wrong)));
                if (problems.size() > MOST_BAD_LINES) {
                    throw FileLimits.exceeded(problems.get(0).place(), MOST_BAD_LINES, "lines that are not valid JSON");
                }
            }
        }
        return rows.build(problems);
    }

    private Grid document(String text) {
        JsonRows rows = new JsonRows(new Origin(file, "", "record"));
        try {
            values(text, true, rows);
        } catch (StreamConstraintsException limit) {
            throw pastLimit(file, limit);
        } catch (IOException wrong) {
            JsonLocation at = wrong instanceof JsonProcessingException syntax ? syntax.getLocation() : null;
            throw new UnreadableFileException(
                    at == null ? file : Origin.lines(file).place(at.getLineNr()),
                    "not valid JSON: " + reason(wrong),
                    wrong);
        }
        return rows.build(List.of());
    }

    private void values(String text, boolean unwrap, JsonRows rows) throws IOException {
        try (Counting parser = new Counting(Mapper.INSTANCE.createParser(text))) {
            while (parser.nextToken() != null) {
                if (unwrap && parser.isExpectedStartArrayToken()) {
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        rows.add(parser.tree());
                    }
                } else {
                    rows.add(parser.tree());
                }
            }
        }
    }

    private static UnreadableFileException pastLimit(String place, StreamConstraintsException limit) {
        return limit.getOriginalMessage().contains("nesting depth")
                ? FileLimits.exceeded(place, FileLimits.DEPTH, "levels of nesting")
                : new UnreadableFileException(place, "a name, text or number in it is longer than the limit", limit);
    }

    private static String reason(IOException wrong) {
        return wrong instanceof JsonProcessingException syntax
                ? syntax.getOriginalMessage().replaceFirst("(?s)( \\((start marker|for \\w+ starting)|: enable ).*", "")
                : wrong.toString();
    }

    /** Bounds the size of each tree, which takes many times the memory of its text. */
    private final class Counting extends JsonParserDelegate {
        private int tokens;

        Counting(JsonParser parser) {
            super(parser);
        }

        JsonNode tree() throws IOException {
            tokens = 0;
            return Mapper.INSTANCE.readTree(this);
        }

        @Override
        public JsonToken nextToken() throws IOException {
            if (++tokens > FileLimits.JSON_TOKENS) {
                throw FileLimits.exceeded(
                        file,
                        FileLimits.JSON_TOKENS,
                        "tokens in one JSON value; use an array of records or JSON Lines");
            }
            return super.nextToken();
        }
    }

    /** Apart, so that asking whether a file is JSON does not load the parser. */
    private static final class Mapper {
        static final ObjectMapper INSTANCE = new ObjectMapper(JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(FileLimits.DEPTH)
                        .maxStringLength(FileLimits.RECORD_CHARACTERS)
                        .build())
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
                .build());

        private Mapper() {}
    }
}
