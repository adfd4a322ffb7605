package io.regimewatch.console;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides who may read. */
final class Access {
    private final ConsoleSettings settings;

    Access(ConsoleSettings settings) {
        this.settings = settings;
    }

    void check(Context request) {
        String token = settings.token();
        if (request.path().equals("/health/live") || request.path().equals("/health/ready")) {
            return;
        }
        if (token != null) {
            if (!MessageDigest.isEqual(
                    shown(request.header("Authorization")), token.getBytes(StandardCharsets.UTF_8))) {
                request.header("WWW-Authenticate", "Basic realm=\"Regimewatch\"");
                throw new Refusal(
                        401,
                        "A token is needed",
                        "Send it as a bearer token, or in a browser as the password, with any user name.");
            }
        } else if (!settings.authByProxy()
                && !ConsoleSettings.isLoopback(request.req().getServerName())) {
            // Otherwise any web page could point a name of its own at 127.0.0.1 and read the answers.
            throw new Refusal(
                    403,
                    "Not under this name",
                    "With no token, the console answers only as localhost or 127.0.0.1. Behind a proxy, start it with --auth-by-proxy.");
        }
    }

    private static byte[] shown(@Nullable String header) {
        String[] parts = Objects.requireNonNullElse(header, "").strip().split(" +", 2);
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
            return parts[1].getBytes(StandardCharsets.UTF_8);
        }
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Basic")) {
            try {
                String login = new String(Base64.getDecoder().decode(parts[1]), StandardCharsets.UTF_8);
                return login.substring(login.indexOf(':') + 1).getBytes(StandardCharsets.UTF_8);
            } catch (IllegalArgumentException notBase64) {
                return new byte[0];
            }
        }
        return new byte[0];
    }
}
