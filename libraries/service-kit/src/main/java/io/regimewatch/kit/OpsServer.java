package io.regimewatch.kit;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves a lone service's metrics and health over HTTP. */
public final class OpsServer implements AutoCloseable {
    private final HttpServer server;
    // A slow scrape or a stalled client must not hold up a health probe.
    private final ExecutorService workers = Executors.newCachedThreadPool(Daemons.named("ops-http"));

    private OpsServer(HttpServer server, Ops ops) {
        this.server = server;
        server.setExecutor(workers);
        server.createContext("/", exchange -> respond(exchange, ops));
        server.start();
    }

    /**
     * Starts to listen; port 0 takes a free one.
     *
     * @throws IllegalStateException with one sentence, if the address cannot be had
     */
    public static OpsServer start(Ops ops, String host, int port) {
        try {
            return new OpsServer(HttpServer.create(new InetSocketAddress(host, Ports.checked(port)), 0), ops);
        } catch (IOException e) {
            throw Ports.unavailable(host, port, "--port", e);
        }
    }

    public int port() {
        return server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        workers.shutdownNow();
    }

    private static void respond(HttpExchange exchange, Ops ops) throws IOException {
        try (exchange) {
            String method = exchange.getRequestMethod();
            if (!method.equals("GET") && !method.equals("HEAD")) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                exchange.sendResponseHeaders(405, -1);
                return;
            }
            Ops.Answer answer = ops.answer(exchange.getRequestURI().getPath());
            byte[] body = answer.body().getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().set("Content-Type", answer.contentType());
            exchange.sendResponseHeaders(answer.status(), method.equals("GET") ? body.length : -1);
            if (method.equals("GET")) {
                exchange.getResponseBody().write(body);
            }
        }
    }
}
