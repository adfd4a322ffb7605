package io.regimewatch.loader.internal.source;

import io.regimewatch.model.InputException;
import java.net.URI;
import java.net.URL;
import java.net.http.HttpRequest;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a price file is fetched from, and with which headers. Any part but the host may be a secret.
 *
 * @param template a URL in which <code>{today}</code>, <code>{today-10}</code>, <code>{today:dd/MM/yyyy}</code> and
 *     <code>{today:epoch}</code> stand for dates
 * @param secrets texts that no message may show, beside the values of the headers and of the query
 */
public record FeedAddress(String template, Map<String, String> headers, List<String> secrets) {
    private static final Pattern URL = Pattern.compile("(?is)(?:([^=]+?)=)??(https?://.*)");
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");
    private static final Pattern DATE = Pattern.compile("(today|date|yesterday)([+-]\\d{1,5})?(?::(.+))?");

    /** Shorter values, such as {@code csv} or a ticker, are no secrets, and hiding them would garble a message. */
    private static final int SHORTEST_SECRET = 8;

    /** Whether an argument is {@code URL} or {@code NAME=URL}. */
    public static boolean isUrl(String argument) {
        return URL.matcher(argument).matches();
    }

    /** The {@code NAME} of {@code NAME=URL}. */
    public static Optional<String> instrumentIn(String argument) {
        Matcher parts = URL.matcher(argument);
        return Optional.ofNullable(parts.matches() ? parts.group(1) : null).map(String::strip);
    }

    /**
     * A checked address.
     *
     * @param argument {@code URL} or {@code NAME=URL}
     * @param headers as {@code Name: value}
     * @param place where they were written, for a message
     */
    @SuppressWarnings("UnusedException") // Its message quotes the secret.
    public static FeedAddress of(String argument, List<String> headers, List<String> secrets, String place) {
        Matcher parts = URL.matcher(argument.strip());
        if (!parts.matches()) {
            throw new InputException(place + ": the address must begin with https:// or http://");
        }
        Map<String, String> named = new LinkedHashMap<>();
        for (String header : headers) {
            String[] field = header.split(":", 2);
            try {
                HttpRequest.newBuilder().header(field[0].strip(), field[field.length - 1].strip());
            } catch (IllegalArgumentException e) {
                throw new InputException(place + ": header " + (named.size() + 1)
                        + " cannot be sent; it must read \"Name: value\" on one line, and Host and Connection"
                        + " are not allowed");
            }
            if (field.length < 2) {
                throw new InputException(place + ": header " + (named.size() + 1) + " must read \"Name: value\"");
            }
            named.put(field[0].strip(), field[1].strip());
        }
        FeedAddress address = new FeedAddress(parts.group(2), named, secrets);
        try {
            URI uri = address.on(LocalDate.EPOCH);
            if (uri.getHost() == null || uri.getPort() > 0xFFFF) {
                throw new InputException("the address names no host and port");
            }
        } catch (InputException e) {
            throw new InputException(place + ": " + e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new InputException(place + ": the address has a character that must be written with %");
        }
        return address;
    }

    /** The address on a day. */
    public URI on(LocalDate today) {
        return URI.create(BRACES.matcher(template)
                .replaceAll(braces -> Matcher.quoteReplacement(date(braces.group(1), today)))
                .replace(" ", "%20")
                .replace("^", "%5E")
                .replace("|", "%7C"));
    }

    public String host() {
        return on(LocalDate.EPOCH).getHost();
    }

    /** A text without the secrets, which a server's error page may quote. */
    public String redact(String text) {
        URI uri = on(LocalDate.EPOCH);
        List<String> hidden = Stream.concat(
                        secrets.stream().filter(secret -> secret.length() >= SHORTEST_SECRET / 2),
                        Stream.concat(
                                        headers.values().stream(),
                                        Stream.of(uri.getQuery(), uri.getUserInfo())
                                                .filter(Objects::nonNull))
                                .flatMap(Pattern.compile("[ &=:]")::splitAsStream)
                                .filter(word -> word.length() >= SHORTEST_SECRET))
                .toList();
        String safe = text;
        for (String secret : hidden) {
            // A message may quote only the beginning of a long value.
            String start = secret.substring(0, Math.min(secret.length(), SHORTEST_SECRET));
            safe = safe.replace(secret, "[hidden]").replaceAll(Pattern.quote(start) + "[^\\s\"]*", "[hidden]");
        }
        return safe;
    }

    @Override
    public String toString() {
        return host();
    }

    private static String date(String placeholder, LocalDate today) {
        Matcher parts = DATE.matcher(placeholder);
        if (!parts.matches()) {
            throw new InputException(
                    "the address has a placeholder that is not {today}, {today-10}, {today:yyyyMMdd} or {today:epoch}");
        }
        LocalDate date = today.plusDays((parts.group(2) == null ? 0 : Long.parseLong(parts.group(2)))
                - (parts.group(1).equals("yesterday") ? 1 : 0));
        String pattern = Objects.requireNonNullElse(parts.group(3), "yyyy-MM-dd");
        if (pattern.equals("epoch")) {
            return Long.toString(TimeUnit.DAYS.toSeconds(date.toEpochDay()));
        }
        // In Java's patterns, YYYY and DD mean the year of the week and the day of the year, which nobody wants here.
        if (!pattern.matches("[yMd\\W_]+")) {
            throw new InputException("the date in the address must be written with yyyy, MM and dd, in just that case");
        }
        return date.format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
    }
}
