package io.regimewatch.loader.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.files.PriceSet;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.kit.internal.HttpCalls;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.loader.internal.plan.PriceFile;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.FeedStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/** Fetches one feed's file, with retries, and asks for it only if it differs from the last one that was taken. */
public final class FeedClient {
    private static final int ATTEMPTS = 4;
    private static final int MOST_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** A server that asks for more is left alone until then, and the fetch has failed. */
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private final FeedSettings feed;
    private final Clock clock;
    private final HttpClient client;
    private @Nullable FetchedFile taken;

    public FeedClient(FeedSettings feed, Clock clock) {
        this.clock = clock;
        this.feed = feed;
        client = HttpCalls.client(feed.timeout());
    }

    /** Fetches a file once, for a user who has asked for it and is told at once what is wrong. */
    public static PriceFile fetchOnce(FeedSettings feed, Clock clock, Consumer<String> messages) {
        try {
            PriceSet prices = new FeedClient(feed, clock).fetch().orElseThrow().read(messages);
            return feed.file(prices, clock.instant(), new PriceFile.Named());
        } catch (FeedException e) {
            String message = "nothing was loaded from " + feed.name() + ": " + e.getMessage();
            throw e.problem() == FeedStatus.Problem.UNREACHABLE
                    ? new UnavailableException(message, e)
                    : new InputException(message, e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    /** The file, or nothing if it is the one that was last {@linkplain #take taken}. */
    public Optional<FetchedFile> fetch() throws FeedException, InterruptedException {
        URI address = feed.address().on(feed.schedule().today(clock.instant()));
        for (int attempt = 1; ; attempt++) {
            Duration asked = Duration.ZERO;
            String fault;
            try {
                Body body = new Body();
                HttpResponse<Void> answer = follow(address, body);
                int status = answer.statusCode();
                if (status == 304 && taken != null) {
                    return Optional.empty();
                }
                if (status == 200 || status == 203 || status == 204) {
                    FetchedFile file = new FetchedFile(feed, address, answer.headers(), body.bytes.toByteArray());
                    if (file.isSameAs(taken)) {
                        taken = file;
                        return Optional.empty();
                    }
                    file.requireWhole(taken);
                    return Optional.of(file);
                }
                fault = "the server answered with status " + status;
                asked = HttpCalls.retryAfter(answer.headers(), clock.instant());
                if (status < 500 && status != 408 && status != 429) {
                    throw new FeedException(FeedStatus.Problem.UNREACHABLE, fault, asked);
                }
            } catch (IOException e) {
                fault = String.valueOf(e.getMessage());
            }
            if (attempt == ATTEMPTS || asked.compareTo(LONGEST_PAUSE) > 0) {
                throw new FeedException(
                        FeedStatus.Problem.UNREACHABLE, fault + ", in " + Numbers.count(attempt, "attempt"), asked);
            }
            Thread.sleep(Math.max(asked.toMillis(), 500L << attempt));
        }
    }

    /** Notes that a file's prices are in the market. */
    public void take(FetchedFile file) {
        taken = file;
    }

    private HttpResponse<Void> follow(URI first, Body body) throws IOException, InterruptedException, FeedException {
        URI address = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpResponse<Void> answer;
            try {
                answer = HttpCalls.send(client, request(address, first), body, feed.timeout());
            } catch (IOException e) {
                body.requireSmall();
                throw e;
            }
            Optional<String> location = answer.headers().firstValue("Location");
            if (!REDIRECTS.contains(answer.statusCode()) || location.isEmpty()) {
                return answer;
            }
            address = redirected(address, location.get());
        }
        throw new FeedException(
                FeedStatus.Problem.UNREACHABLE, "the server redirects more than " + MOST_REDIRECTS + " times");
    }

    @SuppressWarnings("UnusedException") // Its message quotes the address.
    private static URI redirected(URI from, String location) throws FeedException {
        try {
            URI to = from.resolve(location);
            if (to.getHost() != null
                    && ("https".equalsIgnoreCase(to.getScheme())
                            || from.getScheme().equalsIgnoreCase(to.getScheme()))) {
                return to;
            }
        } catch (IllegalArgumentException e) {
            throw new FeedException(FeedStatus.Problem.UNREACHABLE, "the server redirects to no valid address");
        }
        throw new FeedException(
                FeedStatus.Problem.UNREACHABLE,
                "the server redirects to an address that is less safe, or is not one of HTTP");
    }

    /** The user's headers and login go only to the server that the user has named. */
    private HttpRequest request(URI address, URI named) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address).header("User-Agent", "Regimewatch");
        if (address.getHost().equalsIgnoreCase(named.getHost()) && address.getPort() == named.getPort()) {
            if (named.getUserInfo() != null) {
                request.header(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString(named.getUserInfo().getBytes(UTF_8)));
            }
            feed.address().headers().forEach(request::setHeader);
        }
        if (taken != null && taken.address().equals(named)) {
            taken.headers().firstValue("ETag").ifPresent(tag -> request.setHeader("If-None-Match", tag));
            taken.headers().firstValue("Last-Modified").ifPresent(time -> request.setHeader("If-Modified-Since", time));
        }
        return request.build();
    }

    /** Collects a successful answer's body, and breaks off at the size limit of a price file. */
    private static final class Body implements HttpResponse.BodyHandler<Void> {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        volatile long size;

        @Override
        public HttpResponse.BodySubscriber<Void> apply(HttpResponse.ResponseInfo answer) {
            if (answer.statusCode() / 100 != 2) {
                return HttpResponse.BodySubscribers.discarding();
            }
            grow(answer.headers().firstValueAsLong("Content-Length").orElse(0));
            return HttpResponse.BodySubscribers.ofByteArrayConsumer(part -> part.ifPresent(chunk -> {
                grow((long) bytes.size() + chunk.length);
                bytes.writeBytes(chunk);
            }));
        }

        void requireSmall() throws FeedException {
            if (size > FileLimits.FILE_BYTES) {
                throw new FeedException(
                        FeedStatus.Problem.UNREADABLE,
                        "the file is larger than the limit of " + FileLimits.FILE_BYTES / FileLimits.MEGABYTE + " MB");
            }
        }

        private void grow(long to) {
            size = to;
            if (to > FileLimits.FILE_BYTES) {
                throw new IllegalStateException("too large");
            }
        }
    }
}
