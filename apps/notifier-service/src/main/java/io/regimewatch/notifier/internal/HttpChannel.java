package io.regimewatch.notifier.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.kit.internal.HttpCalls;
import io.regimewatch.schemas.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Posts messages to a JSON webhook, to Slack or to Teams. */
final class HttpChannel implements Channel {
    private static final Duration LIMIT = Duration.ofSeconds(20);
    private static final Set<Integer> OBJECTIONS = Set.of(400, 413, 422);

    private final HttpClient client = HttpCalls.client(LIMIT);
    private final URI address;
    private final Payload payload;
    private final @Nullable WebhookSigner signer;

    HttpChannel(URI address, Payload payload, @Nullable WebhookSigner signer) {
        this.address = address;
        this.payload = payload;
        this.signer = signer;
    }

    @Override
    public String label() {
        return Json.name(payload) + " " + address.getHost() + (address.getPort() < 0 ? "" : ":" + address.getPort());
    }

    boolean isUnsigned() {
        return payload == Payload.WEBHOOK && signer == null;
    }

    @Override
    public Optional<Failure> send(Message message) throws InterruptedException {
        byte[] body = Json.write(payload.of(message));
        long now = Instant.now().getEpochSecond();
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .header("Content-Type", "application/json")
                .header("User-Agent", "Regimewatch")
                .header("webhook-id", message.id())
                .header("webhook-timestamp", Long.toString(now));
        if (signer != null) {
            request.header("webhook-signature", signer.sign(message.id(), now, body));
        }
        if (address.getUserInfo() != null) {
            request.header(
                    "Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString(address.getUserInfo().getBytes(UTF_8)));
        }
        try {
            HttpResponse<Void> answer =
                    HttpCalls.send(client, request.build(), HttpResponse.BodyHandlers.discarding(), LIMIT);
            return answer.statusCode() / 100 == 2
                    ? Optional.empty()
                    : Optional.of(new Failure(
                            "it answered with status " + answer.statusCode(),
                            OBJECTIONS.contains(answer.statusCode()),
                            HttpCalls.retryAfter(answer.headers(), Instant.now())));
        } catch (IOException e) {
            return Failure.of(String.valueOf(e.getMessage()));
        }
    }
}
