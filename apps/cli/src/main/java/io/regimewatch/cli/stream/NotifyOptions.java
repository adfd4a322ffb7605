package io.regimewatch.cli.stream;

import io.regimewatch.cli.internal.market.Variables;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.model.InputException;
import io.regimewatch.notifier.internal.NotifierService;
import io.regimewatch.notifier.internal.Receiver;
import io.regimewatch.notifier.internal.ReceiverSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Who is told the news. */
final class NotifyOptions {
    @Option(
            names = "--notify",
            paramLabel = "URL",
            description =
                    "Tell the news to a JSON webhook, to Slack (slack+https://...), to Teams (teams+https://...) or by"
                            + " mail (smtp://HOST?from=...&to=...). May be repeated.")
    private @Nullable List<String> urls;

    @Option(
            names = "--notify-secret",
            paramLabel = "SECRET",
            description =
                    "The secret that signs a JSON webhook, as whsec_ and Base64. Prefer REGIMEWATCH_NOTIFY_SECRET:"
                            + " other users can see a command line.")
    private @Nullable String secret;

    @Option(
            names = "--console-url",
            paramLabel = "URL",
            description =
                    "The console's address as readers reach it, for the link in each message (default: that of the"
                            + " console in this process).")
    private @Nullable String consoleUrl;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    /** The receivers of the flags, and then those of the markets' files. */
    List<Receiver> receivers(List<ReceiverSettings> listed, Output output) {
        link(null);
        List<Receiver> receivers = Receiver.all(Stream.concat(
                        Objects.requireNonNullElse(urls, List.<String>of()).stream()
                                .map(url -> ReceiverSettings.of(
                                        "--notify", Variables.of(command).expand(url, "--notify"), secret)),
                        listed.stream().map(one -> one.orSecret(secret)))
                .toList());
        receivers.stream()
                .filter(Receiver::isUnsigned)
                .forEach(receiver -> output.message("Messages to " + receiver.name()
                        + " are not signed; REGIMEWATCH_NOTIFY_SECRET gives them a secret."));
        return receivers;
    }

    /** The console's first page: the user's address for it, or else its own. */
    @Nullable
    String link(@Nullable String own) {
        if (consoleUrl != null && !consoleUrl.matches("https?://[^\\s@?#|<>]+")) {
            throw new InputException(
                    "--console-url must be a plain address such as https://regimewatch.example.org, with no password");
        }
        return consoleUrl == null ? own : consoleUrl.replaceFirst("/*$", "/");
    }

    NotifierService start(
            KafkaSettings kafka,
            Path folder,
            List<Receiver> receivers,
            @Nullable String console,
            Ops ops,
            Shutdown shutdown) {
        NotifierService notifier =
                shutdown.open(() -> NotifierService.start(kafka, folder, receivers, link(console), ops));
        notifier.onFailure(shutdown::fail);
        return notifier;
    }
}
