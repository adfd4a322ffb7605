package io.regimewatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;

/** One command line, run in this process. */
public record Invocation(int exit, String out, String err) {
    public static Invocation of(Object... arguments) {
        return with(Map.of(), arguments);
    }

    public static Invocation with(Map<String, String> environment, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int exit = Main.run(environment::get, new PrintWriter(out), new PrintWriter(err), words);
        return new Invocation(exit, out.toString(), err.toString());
    }

    /** Standard output, of a command that must have succeeded. */
    public String result() {
        assertThat(exit).as(err).isZero();
        return out;
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(result());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
