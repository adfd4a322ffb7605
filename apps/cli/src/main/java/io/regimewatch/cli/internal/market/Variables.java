package io.regimewatch.cli.internal.market;

import io.regimewatch.model.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The environment's variables, which a market's file names as <code>${NAME}</code> so that it holds no secret. */
public final class Variables {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]*)(}?)");

    private final Function<String, @Nullable String> environment;

    /** What gives a command line its environment. */
    public interface Source {
        Variables variables();
    }

    public Variables(Function<String, @Nullable String> environment) {
        this.environment = environment;
    }

    /** Those with which a command was started. */
    public static Variables of(CommandSpec command) {
        return command.root().defaultValueProvider() instanceof Source source
                ? source.variables()
                : new Variables(System::getenv);
    }

    /** A variable's value, unless it is unset or empty. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(environment.apply(name)).filter(value -> !value.isEmpty());
    }

    /**
     * A text with each reference replaced.
     *
     * @param place where the text stands, for a message
     * @throws InputException if a variable is not set
     */
    public String expand(String text, String place) {
        return REFERENCE.matcher(text).replaceAll(reference -> {
            String name = reference.group(1);
            if (reference.group(2).isEmpty() || !name.matches("[A-Za-z_]\\w*")) {
                throw new InputException(place + " has a variable that is not written as ${NAME}");
            }
            return Matcher.quoteReplacement(get(name)
                    .orElseThrow(
                            () -> new InputException(place + " needs the variable " + name + ", which is not set")));
        });
    }

    /** The values that a text refers to, which are secrets as far as anyone knows. */
    public List<String> valuesIn(String text) {
        return REFERENCE
                .matcher(text)
                .results()
                .flatMap(reference -> get(reference.group(1)).stream())
                .toList();
    }
}
