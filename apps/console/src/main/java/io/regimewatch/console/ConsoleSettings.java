package io.regimewatch.console;

import io.regimewatch.kit.Ports;
import io.regimewatch.model.InputException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where the console listens, and who may read it.
 *
 * @param port 0 takes a free one
 * @param token what every reader must show; null for none
 * @param authByProxy whether a proxy in front checks who may read
 */
public record ConsoleSettings(
        String host, int port, @Nullable String token, boolean authByProxy) {
    private static final int SHORTEST_TOKEN = 8;

    public ConsoleSettings {
        Ports.checked(port);
        if (token != null && (token.length() < SHORTEST_TOKEN || !token.matches("[!-~]+"))) {
            throw new InputException(
                    "the token must have " + SHORTEST_TOKEN + " or more ASCII characters, and no space");
        }
        if (token == null && !authByProxy && !isLoopback(host)) {
            throw new InputException("on " + host + " other machines could read the console; set REGIMEWATCH_TOKEN"
                    + " or --token-file, or give --auth-by-proxy if a proxy checks who may read");
        }
    }

    /** Whether a host is loopback by its spelling alone, so that no name server has a say. */
    static boolean isLoopback(String host) {
        return host.toLowerCase(Locale.ROOT).matches("localhost|127(\\.\\d{1,3}){3}|::1|\\[::1]");
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
