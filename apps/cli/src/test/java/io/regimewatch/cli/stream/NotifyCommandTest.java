package io.regimewatch.cli.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.standardwebhooks.Webhook;
import io.regimewatch.cli.Invocation;
import io.regimewatch.kit.LoopbackServer;
import io.regimewatch.notifier.internal.Channel;
import io.regimewatch.notifier.internal.Message;
import io.regimewatch.notifier.internal.Receiver;
import io.regimewatch.notifier.internal.ReceiverSettings;
import io.regimewatch.schemas.Json;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of receiver, as a real server on loopback. */
class NotifyCommandTest {
    private static final String SECRET =
            "whsec_" + Base64.getEncoder().encodeToString("twenty-four bytes of key".getBytes(UTF_8));
    private static final String NAME = "<!channel> *a* [b](c) <i>&\r\nBcc: x@example.org";
    private static final Message ODD = new Message(
            "msg_1",
            Instant.EPOCH,
            NAME,
            true,
            LocalDate.EPOCH,
            NAME,
            List.of(new Message.Item(Message.Kind.TEST, NAME)),
            List.of(),
            null,
            "http://127.0.0.1:8080/markets/m");

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    @TempDir
    Path folder;

    private static Channel channel(String url) {
        return Receiver.all(List.of(ReceiverSettings.of("test", url, null)))
                .get(0)
                .channel();
    }

    @Test
    void theReferenceLibraryVerifiesAWebhook() throws Exception {
        assertThat(Invocation.with(
                                Map.of("REGIMEWATCH_NOTIFY_SECRET", SECRET),
                                "notify",
                                "--test",
                                "--notify",
                                server.url("/hook"))
                        .result())
                .contains("webhook 127.0.0.1");
        LoopbackServer.Request request = server.requests().get(0);
        HttpHeaders headers = HttpHeaders.of(request.headers(), (name, value) -> true);
        new Webhook(SECRET).verify(request.body(), headers);
        assertThatThrownBy(() -> new Webhook(SECRET).verify(request.body() + " ", headers))
                .hasMessageContaining("signature");
        assertThat(Json.object(request.body().getBytes(UTF_8)).at("/data/id").asText())
                .isEqualTo(request.header("webhook-id"));
    }

    @Test
    void aFailureIsExitOneAndNoMistakeShowsASecret() throws IOException {
        server.answer(request -> LoopbackServer.Answer.of(403, ""));
        Path config = Files.writeString(
                folder.resolve("m.yaml"), "market: m\nnotify:\n  - url: ${HOOK}\n    format: slack\n");
        Invocation refused = Invocation.with(
                Map.of("HOOK", server.url("/hunter2")), "notify", "--test", "--config", config, "--verbose");
        assertThat(refused.exit()).isOne();
        assertThat(refused.out() + refused.err())
                .contains("slack 127.0.0.1", "403")
                .doesNotContain("hunter2");
        assertThat(Invocation.of("notify", "--test", "--config", config).err())
                .contains("receiver 1", "HOOK", "not set");
        for (String url : List.of(
                "hunter2",
                "http://127.0.0.1:1/hunter2 x",
                "smtp://u:hunter2@@127.0.0.1:1",
                "smtp://u:hunter2@127.0.0.1:1?to=a@b.example")) {
            Invocation wrong = Invocation.of("notify", "--test", "--verbose", "--notify", url);
            assertThat(wrong.exit()).isEqualTo(2);
            assertThat(wrong.err()).doesNotContain("hunter2");
        }
    }

    @Test
    void namesStayTextInChat() throws Exception {
        assertThat(channel("slack+" + server.url("/")).send(ODD)).isEmpty();
        assertThat(channel("teams+" + server.url("/")).send(ODD)).isEmpty();
        JsonNode slack = Json.object(server.requests().get(0).body().getBytes(UTF_8));
        assertThat(slack.toString()).doesNotContain("<!channel>");
        assertThat(slack.at("/blocks/1/text/type").asText()).isEqualTo("plain_text");
        JsonNode run = Json.object(server.requests().get(1).body().getBytes(UTF_8))
                .at("/attachments/0/content/body/1/inlines/0");
        assertThat(List.of(run.get("type").asText(), run.get("text").asText())).containsExactly("TextRun", NAME);
    }

    @Test
    void mailGoesOverTlsToATrustedServerOnlyAndKeepsNamesOutOfItsHeaders() throws Exception {
        Path store = folder.resolve("server.p12");
        Path ca = folder.resolve("ca.pem");
        keytool("-genkeypair", "-keyalg", "EC", "-dname", "CN=test", "-ext", "san=ip:127.0.0.1", "-keystore", store);
        keytool("-exportcert", "-rfc", "-file", ca, "-keystore", store);
        System.setProperty("greenmail.tls.keystore.file", store.toString());
        System.setProperty("greenmail.tls.keystore.password", "changeit");
        GreenMail mail = new GreenMail(
                new ServerSetup[] {new ServerSetup(0, "127.0.0.1", "smtps"), new ServerSetup(0, "127.0.0.1", "smtp")});
        mail.start();
        try {
            mail.setUser("desk@example.org", "desk", "p@ss");
            String to = "?from=watch@example.org&to=desk@example.org";
            String tls = "@127.0.0.1:" + mail.getSmtps().getPort() + to;
            assertThat(channel("smtps://desk:p%40ss" + tls)
                            .send(ODD)
                            .orElseThrow()
                            .reason())
                    .contains("TLS");
            assertThat(channel("smtps://desk:wrong" + tls + "&ca=" + ca)
                            .send(ODD)
                            .orElseThrow()
                            .reason())
                    .contains("password");
            assertThat(channel("smtp://127.0.0.1:" + mail.getSmtp().getPort() + to + "&ca=" + ca)
                            .send(ODD)
                            .orElseThrow()
                            .reason())
                    .contains("STARTTLS");
            assertThat(channel("smtps://desk:p%40ss" + tls + "&ca=" + ca).send(ODD))
                    .isEmpty();
            assertThat(mail.getReceivedMessages()).hasSize(1);
            MimeMessage got = mail.getReceivedMessages()[0];
            assertThat(got.getHeader("Bcc")).isNull();
            assertThat(got.getSubject()).endsWith("Bcc: x@example.org");
            assertThat(got.getContentType()).startsWith("text/plain");
            assertThat(got.getMessageID()).startsWith("<msg_1@");
        } finally {
            mail.stop();
        }
    }

    private static void keytool(Object... arguments) throws Exception {
        Stream<Object> program = Stream.of(Path.of(System.getProperty("java.home"), "bin", "keytool"));
        assertThat(new ProcessBuilder(Stream.of(program, Stream.of(arguments), Stream.of("-storepass", "changeit"))
                                .flatMap(part -> part)
                                .map(String::valueOf)
                                .toList())
                        .start()
                        .waitFor())
                .isZero();
    }
}
