package io.regimewatch.kit;

import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** TCP ports to listen on, and what to say when one cannot be had. */
public final class Ports {
    private Ports() {}

    /** A loopback port that is free now. */
    public static int free() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException("no port is free: " + e.getMessage(), e);
        }
    }

    /** The number, if it is a port or 0. */
    public static int checked(int port) {
        if (port < 0 || port > 65_535) {
            throw new InputException("the port is " + port + "; it must be from 0 to 65535");
        }
        return port;
    }

    /** The failure to listen on an address, naming the flag that chooses another port. */
    public static IllegalStateException unavailable(String host, int port, String flag, Exception cause) {
        String reason = String.valueOf(cause.getMessage());
        return new UnavailableException(
                reason.contains("in use")
                        ? "port " + port + " is in use; stop what is using it, or choose another with " + flag
                        : "cannot listen on " + host + ":" + port + ": " + reason,
                cause);
    }

    /** Fails now, before any slow start, if an address cannot be listened on. */
    public static void requireFree(String host, int port, String flag) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, checked(port)));
        } catch (IOException e) {
            throw unavailable(host, port, flag, e);
        }
    }
}
