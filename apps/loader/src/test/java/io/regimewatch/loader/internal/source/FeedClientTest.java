package io.regimewatch.loader.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regimewatch.files.ReadOptions;
import io.regimewatch.kit.LoopbackServer;
import io.regimewatch.kit.LoopbackServer.Answer;
import io.regimewatch.model.InputException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FeedClientTest {
    private static final String TOKEN = "tok-5f1c9a77e2";
    private static final String FILE = IntStream.rangeClosed(10, 19)
            .mapToObj(day -> "2020-03-" + day + ",100." + day + ",50." + day + "\n")
            .collect(Collectors.joining("", "date,Stocks,Bonds\n", ""));

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    private FeedClient client(String path) {
        return new FeedClient(
                new FeedSettings(
                        "feed",
                        FeedAddress.of(server.url(path), List.of("X-Key: " + TOKEN), List.of(TOKEN), "--feed"),
                        null,
                        new FeedSchedule(FeedSchedule.USUAL, List.of(), ZoneOffset.UTC),
                        Duration.ofSeconds(60),
                        null,
                        new PriceFileReader(ReadOptions.DEFAULT, false)),
                Clock.systemUTC());
    }

    @Test
    void aFileThatWasTakenIsAskedForOnlyIfItHasChanged() throws Exception {
        server.answer(request -> "v1".equals(request.header("If-None-Match"))
                ? Answer.of(304, "")
                : Answer.of(200, FILE).with("ETag", "v1"));
        FeedClient client = client("/p.csv");
        client.fetch().orElseThrow();
        FetchedFile again = client.fetch().orElseThrow();
        assertThat(again.read(message -> {}).get("Stocks").prices()).endsWith(100.19);
        client.take(again);
        assertThat(client.fetch()).isEmpty();
        assertThat(server.requests())
                .allMatch(request -> TOKEN.equals(request.header("X-Key")))
                .extracting(request -> request.status().get())
                .containsExactly(200, 200, 304);
    }

    @Test
    void retryAfterIsHonoured() throws Exception {
        server.answer(request ->
                server.requests().isEmpty() ? Answer.of(429, "").with("Retry-After", "2") : Answer.of(200, FILE));
        assertThat(client("/").fetch()).isPresent();
        assertThat(server.requests().get(1).time())
                .isAfterOrEqualTo(server.requests().get(0).time().plusSeconds(2));
        server.answer(request -> Answer.of(503, "").with("Retry-After", "3600"));
        assertThatThrownBy(() -> client("/").fetch())
                .isInstanceOfSatisfying(
                        FeedException.class,
                        fault -> assertThat(fault.retryAfter()).hasHours(1));
        assertThat(server.requests()).hasSize(3);
    }

    @Test
    void aBodyThatBreaksOffIsFetchedAgain() throws Exception {
        server.answer(
                request -> new Answer(200, FILE, Map.of(), server.requests().isEmpty() ? 40 : 0));
        assertThat(client("/").fetch()).isPresent();
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void whatIsNoWholeFileIsRefusedWithoutShowingASecret() {
        for (String body : List.of(
                "",
                "<html><body><h1>Bad key " + TOKEN + "</h1></body></html>",
                "{\"error\":\"" + TOKEN + " has expired\"}",
                TOKEN + ",x\nwrong," + TOKEN + "\n",
                FILE.substring(0, FILE.length() - 2),
                FILE.substring(0, FILE.length() - 9))) {
            server.serve(body);
            assertThatThrownBy(() -> client("/" + TOKEN).fetch().orElseThrow().read(message -> {}))
                    .as(body)
                    .isInstanceOf(FeedException.class)
                    .hasNoCause()
                    .message()
                    .doesNotContain("5f1c", "regimewatch-feed");
        }
        server.answer(request -> new Answer(200, FILE, Map.of(), 60 << 20));
        assertThatThrownBy(() -> client("/").fetch()).hasMessageContaining("limit of 50 MB");
    }

    @Test
    void aWholeFileNeedsNoLastLineBreak() throws Exception {
        server.serve(FILE.strip());
        assertThat(client("/")
                        .fetch()
                        .orElseThrow()
                        .read(message -> {})
                        .get("Bonds")
                        .prices())
                .endsWith(50.19);
    }

    @Test
    void aRedirectToAnotherServerGetsNoHeader() throws Exception {
        try (LoopbackServer other = new LoopbackServer()) {
            other.serve(FILE);
            server.answer(request -> Answer.of(302, "").with("Location", other.url("/file")));
            assertThat(client("/").fetch()).isPresent();
            assertThat(other.requests().get(0).header("X-Key")).isNull();
        }
    }

    @Test
    void datesAreFilledInAndMistakesAreNamed() {
        assertThat(FeedAddress.of(
                                "https://h.example/{today:yyyy/MM}?a={today-10}&b={today:epoch}",
                                List.of(),
                                List.of(),
                                "here")
                        .on(LocalDate.of(2020, 3, 2)))
                .hasToString("https://h.example/2020/03?a=2020-02-21&b=1583107200");
        for (String url : List.of(
                "ftp://h.example/", "https://h.example/{now}", "https://h.example/{today:YYYY-MM-DD}", "https:///x")) {
            assertThatThrownBy(() -> FeedAddress.of(url, List.of(), List.of(), "here"))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("here: ");
        }
        assertThat(FeedAddress.instrumentIn("Stocks=https://h.example/?u=http://x"))
                .contains("Stocks");
        assertThat(FeedAddress.instrumentIn("https://h.example/?u=http://x")).isEmpty();
    }

    @Test
    void aTimeOfDayFollowsItsZoneThroughAChangeOfTheClocks() {
        FeedSchedule evening =
                new FeedSchedule(FeedSchedule.USUAL, List.of(LocalTime.of(19, 30)), ZoneId.of("America/New_York"));
        assertThat(evening.after(Instant.parse("2020-03-07T12:00:00Z"))).isEqualTo("2020-03-08T00:30:00Z");
        assertThat(evening.after(Instant.parse("2020-03-08T00:30:00Z"))).isEqualTo("2020-03-08T23:30:00Z");
    }
}
