package io.regimewatch.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** An HTTP server on loopback that answers as a test says, and keeps the requests. */
public final class LoopbackServer implements AutoCloseable {
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private volatile Function<Request, Answer> answers = request -> Answer.of(200, "");

    /** A request, and the status that it got. */
    public record Request(URI address, Headers headers, String body, Instant time, AtomicInteger status) {
        public String header(String name) {
            return headers.getFirst(name);
        }
    }

    /** An answer that announces so many bytes more than it has. */
    public record Answer(int status, String body, Map<String, String> headers, long missing) {
        public static Answer of(int status, String body) {
            return new Answer(status, body, Map.of(), 0);
        }

        public Answer with(String header, String value) {
            return new Answer(status, body, Map.of(header, value), missing);
        }
    }

    public LoopbackServer() {
        this(0);
    }

    public LoopbackServer(int port) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                Request request = new Request(
                        exchange.getRequestURI(),
                        exchange.getRequestHeaders(),
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8),
                        Instant.now(),
                        new AtomicInteger());
                Answer answer = answers.apply(request);
                request.status().set(answer.status());
                requests.add(request);
                byte[] body = answer.body().getBytes(UTF_8);
                answer.headers().forEach(exchange.getResponseHeaders()::set);
                exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length + answer.missing());
                exchange.getResponseBody().write(body);
                if (answer.missing() > 0) {
                    exchange.getResponseBody().flush();
                    exchange.getResponseBody().close();
                }
            }
        });
        server.start();
    }

    public void answer(Function<Request, Answer> now) {
        answers = now;
    }

    public void serve(String body) {
        answer(request -> Answer.of(200, body));
    }

    public String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    public List<Request> requests() {
        return requests;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
