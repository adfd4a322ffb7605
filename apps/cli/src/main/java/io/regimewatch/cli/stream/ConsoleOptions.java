package io.regimewatch.cli.stream;

import io.regimewatch.console.ConsoleSettings;
import io.regimewatch.files.TextFile;
import io.regimewatch.kit.Ports;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the console listens, and who may read it. */
final class ConsoleOptions {
    private static final int USUAL_PORT = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            defaultValue = "127.0.0.1",
            description =
                    "The console's address (default: ${DEFAULT-VALUE}). Any other than loopback needs a token or --auth-by-proxy.")
    private String host;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The port of the console, its metrics and its health checks (default: " + USUAL_PORT
                    + "; 0 takes a free one).")
    private @Nullable Integer port;

    @Option(
            names = "--token",
            paramLabel = "SECRET",
            description = "Readers must give this as a bearer token or as their password. Prefer REGIMEWATCH_TOKEN or"
                    + " --token-file: other users can see a command line.")
    private @Nullable String token;

    @Option(names = "--token-file", paramLabel = "FILE", description = "A file that holds the token.")
    private @Nullable Path tokenFile;

    @Option(names = "--auth-by-proxy", description = "Ask for no token: a proxy in front checks who may read.")
    private boolean byProxy;

    boolean portGiven() {
        return port != null;
    }

    /** The settings, once their port is known to be free. */
    ConsoleSettings settings() {
        String secret = tokenFile == null
                ? token
                : TextFile.read(tokenFile, null, note -> {}).strip();
        ConsoleSettings settings =
                new ConsoleSettings(host, Objects.requireNonNullElse(port, USUAL_PORT), secret, byProxy);
        Ports.requireFree(host, settings.port(), "--port");
        return settings;
    }
}
