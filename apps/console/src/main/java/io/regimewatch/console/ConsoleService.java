package io.regimewatch.console;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.Ports;
import io.regimewatch.kit.TopicSetup;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Document;
import io.regimewatch.schemas.InvalidEventException;
import jakarta.servlet.DispatcherType;
import java.util.EnumSet;
import org.apache.kafka.common.KafkaException;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running console. It also serves its process's metrics and health checks. */
public final class ConsoleService implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ConsoleService.class);
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    private static final int THREADS = 64;
    private static final int READERS = 48;

    private final ConsoleSettings settings;
    private final MarketSource markets;
    private final Runnable closeMarkets;
    private final StudyResults studies = new StudyResults();
    private final Layout layout;
    private final Javalin server;

    private record Failure(String error) {}

    private ConsoleService(ConsoleSettings settings, MarketSource markets, Runnable closeMarkets, Ops ops) {
        this.closeMarkets = closeMarkets;
        this.settings = settings;
        this.markets = markets;
        layout = new Layout(markets);
        server = Javalin.create(config -> configure(config, ops));
    }

    /**
     * Starts to serve.
     *
     * @throws IllegalStateException with one sentence, if the cluster is unreachable or the port is in use
     */
    public static ConsoleService start(ConsoleSettings settings, KafkaSettings kafka, Ops ops) {
        TopicSetup.ensure(kafka);
        Markets markets = Markets.follow(kafka, ops.registry());
        ConsoleService console = serve(settings, markets, markets::close, ops);
        ops.watch("console", markets::alive, markets::connected);
        return console;
    }

    static ConsoleService serve(ConsoleSettings settings, MarketSource markets, Runnable closeMarkets, Ops ops) {
        ConsoleService console = new ConsoleService(settings, markets, closeMarkets, ops);
        try {
            console.server.start(settings.host(), settings.port());
        } catch (RuntimeException e) {
            closeMarkets.run();
            throw Ports.unavailable(settings.host(), settings.port(), "--port", e);
        }
        return console;
    }

    /** The address of the first page. */
    public String address() {
        String host = settings.host().equals("0.0.0.0") ? "127.0.0.1" : settings.host();
        return "http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":" + server.port()
                + "/";
    }

    @Override
    public void close() {
        server.stop();
        studies.close();
        closeMarkets.run();
    }

    private void configure(JavalinConfig config, Ops ops) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.prefer405over404 = true;
        config.jetty.threadPool = new QueuedThreadPool(THREADS, 4);
        // A market's name may hold % or a backslash. No path leads to a file, so they mean nothing more.
        config.jetty.modifyHttpConfiguration(http -> http.setUriCompliance(
                UriCompliance.LEGACY.with("names", UriCompliance.Violation.SUSPICIOUS_PATH_CHARACTERS)));
        config.jetty.modifyServletContextHandler(
                servlets -> servlets.getServletHandler().setDecodeAmbiguousURIs(true));
        config.jetty.modifyServletContextHandler(
                servlets -> servlets.addFilter(new RequestLimit(READERS), "/*", EnumSet.of(DispatcherType.REQUEST)));
        Access access = new Access(settings);
        config.routes.before(request -> {
            request.header("Content-Security-Policy", POLICY)
                    .header("X-Content-Type-Options", "nosniff")
                    .header("Referrer-Policy", "no-referrer")
                    .header("Cache-Control", "no-store");
            access.check(request);
        });
        // Left to itself, Javalin answers every HEAD with 200.
        Routes routes = (path, handler) -> {
            config.routes.get(path, handler);
            config.routes.head(path, handler);
        };
        WhatIfs whatIfs = new WhatIfs();
        layout.route(routes);
        new Manual(layout).route(routes);
        new Pages(markets, whatIfs, studies, layout).route(routes);
        new Api(markets, whatIfs).route(routes);
        Ops.PATHS.forEach(path -> routes.get(path, request -> {
            Ops.Answer answer = ops.answer(path);
            request.status(answer.status()).contentType(answer.contentType()).result(answer.body());
        }));
        config.routes.exception(
                HttpResponseException.class,
                (refused, request) -> refuse(
                        request,
                        refused.getStatus() == 404
                                ? new Refusal(404, "No such page", "There is nothing at this address.")
                                : new Refusal(refused.getStatus(), "Read-only", "The console answers only GET.")));
        config.routes.exception(Exception.class, (failure, request) -> refuse(request, refusal(failure)));
    }

    private static Refusal refusal(Exception failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof InputException || failure instanceof InvalidEventException) {
            return Refusal.badInput(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof UnavailableException || failure instanceof KafkaException) {
            LOG.warn("The console could not answer a request: {}.", failure.getMessage());
            return new Refusal(503, "No answer just now", "Kafka is out of reach. This page goes on by itself.");
        }
        LOG.error("A bug kept the console from answering a request.", failure);
        return new Refusal(
                500, "Something went wrong", "This is a bug in Regimewatch. The console's log has the details.");
    }

    private void refuse(Context request, Refusal refusal) {
        request.status(refusal.status);
        if (request.path().startsWith("/api/")) {
            Api.send(request, new Failure(refusal.explanation));
        } else if (refusal.status == 401 || refusal.status == 403) {
            request.contentType("text/plain; charset=utf-8").result(refusal.title + ". " + refusal.explanation + "\n");
        } else {
            // An empty revision makes the page ask again at once, which suits only a refusal that will pass.
            String revision = refusal.status == 429 || refusal.status == 503 ? "" : layout.revision("");
            layout.show(
                    request,
                    revision,
                    null,
                    Document.titled(refusal.title)
                            .paragraph(refusal.explanation)
                            .build(),
                    null);
        }
    }
}
