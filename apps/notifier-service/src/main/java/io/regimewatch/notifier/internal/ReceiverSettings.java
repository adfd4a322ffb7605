package io.regimewatch.notifier.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.model.InputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One receiver as its user wrote it. It holds secrets.
 *
 * @param place where it was written, for a message
 * @param market the only market that it hears of; null for all
 * @param url of HTTP, perhaps with {@code slack+} or {@code teams+} before it, or of SMTP
 * @param secret with which a JSON webhook is signed
 * @param ca a file of the certificates that a mail server's may be signed by
 */
public record ReceiverSettings(
        String place,
        @Nullable String market,
        String url,
        @Nullable String secret,
        @Nullable String from,
        List<String> to,
        @Nullable String user,
        @Nullable String password,
        @Nullable Path ca) {

    /** A receiver of all markets, of which only the address and the secret are given. */
    public static ReceiverSettings of(String place, String url, @Nullable String secret) {
        return new ReceiverSettings(place, null, url, secret, null, List.of(), null, null, null);
    }

    /** This receiver, with a secret unless it has its own. */
    public ReceiverSettings orSecret(@Nullable String common) {
        return new ReceiverSettings(place, market, url, secret == null ? common : secret, from, to, user, password, ca);
    }

    Channel channel() {
        Matcher parts = Pattern.compile("(?is)(?:(slack|teams)\\+)?((https?|smtps?)://.+)")
                .matcher(url.strip());
        if (!parts.matches()) {
            throw wrong("must begin with https://, http://, slack+https://, teams+https://, smtp:// or smtps://");
        }
        URI address = address(parts.group(2));
        if (parts.group(3).toLowerCase(Locale.ROOT).startsWith("smtp")) {
            return new MailChannel(address, withPartsOf(address));
        }
        Payload payload = parts.group(1) == null
                ? byHost(address.getHost().toLowerCase(Locale.ROOT))
                : Payload.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
        return new HttpChannel(
                address,
                payload,
                secret == null || payload != Payload.WEBHOOK ? null : new WebhookSigner(secret, place));
    }

    @Override
    public String toString() {
        return place;
    }

    private static Payload byHost(String host) {
        if (host.equals("hooks.slack.com")) {
            return Payload.SLACK;
        }
        return host.matches(".*\\.(webhook\\.office|logic\\.azure|api\\.powerplatform)\\.com")
                ? Payload.TEAMS
                : Payload.WEBHOOK;
    }

    @SuppressWarnings("UnusedException") // Its message quotes the address.
    private URI address(String text) {
        try {
            URI address = new URI(text);
            if (address.getHost() != null && address.getPort() <= 0xFFFF) {
                return address;
            }
        } catch (URISyntaxException e) {
            throw wrong("has a character that must be written with %, at position " + (e.getIndex() + 1));
        }
        throw wrong("names no host and port; in a user or a password, write @ as %40");
    }

    /** A mail address may carry the login before its host, and the rest in its query. */
    private ReceiverSettings withPartsOf(URI address) {
        String sender = from;
        Path authority = ca;
        List<String> recipients = new ArrayList<>(to);
        for (String pair : address.getRawQuery() == null
                ? new String[0]
                : address.getRawQuery().split("&", -1)) {
            String value = decoded(pair.substring(pair.indexOf('=') + 1));
            switch (pair.split("=", 2)[0]) {
                case "from" -> sender = value;
                case "to" -> recipients.addAll(List.of(value.split(",", -1)));
                case "ca" -> authority = Path.of(value);
                default -> throw wrong("has a parameter other than from, to and ca");
            }
        }
        String[] login = address.getRawUserInfo() == null
                ? new String[0]
                : address.getRawUserInfo().split(":", 2);
        return new ReceiverSettings(
                place,
                market,
                url,
                secret,
                sender,
                recipients,
                login.length > 0 ? decoded(login[0]) : user,
                login.length > 1 ? decoded(login[1]) : password,
                authority);
    }

    private static String decoded(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    private InputException wrong(String fault) {
        return new InputException(place + ": the address " + fault);
    }
}
