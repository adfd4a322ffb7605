package io.regimewatch.console;

import io.javalin.http.Context;
import io.regimewatch.schemas.Json;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A request's query parameters. One that is empty counts as absent; one that is wrong is refused by name. */
record Query(Context request) {
    Optional<String> text(String name) {
        return Optional.ofNullable(request.queryParam(name)).filter(value -> !value.isEmpty());
    }

    Optional<Double> number(String name) {
        return parsed(name, "a number", Double::valueOf);
    }

    Optional<Integer> whole(String name) {
        return parsed(name, "a whole number", Integer::valueOf);
    }

    Optional<LocalDate> date(String name) {
        return parsed(name, "a date such as 2020-02-25", LocalDate::parse);
    }

    <E extends Enum<E>> Optional<E> oneOf(String name, List<E> constants) {
        List<String> names = constants.stream().map(Json::name).toList();
        return parsed(name, "one of " + String.join(", ", names), value -> constants.get(names.indexOf(value)));
    }

    private <T> Optional<T> parsed(String name, String wanted, Function<String, T> parse) {
        try {
            return text(name).map(parse);
        } catch (NumberFormatException | DateTimeParseException | IndexOutOfBoundsException e) {
            throw Refusal.badInput(name + " is \"" + request.queryParam(name) + "\"; it must be " + wanted);
        }
    }
}
