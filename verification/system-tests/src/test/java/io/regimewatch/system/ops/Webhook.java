package io.regimewatch.system.ops;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Receives Alertmanager's notifications on loopback. */
final class Webhook implements AutoCloseable {
    /** A firing alert that reached a receiver. */
    record Delivery(String receiver, String alert, String summary) {}

    private final List<Delivery> deliveries = new CopyOnWriteArrayList<>();
    private final HttpServer server;

    Webhook() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                JsonNode notification = Trees.JSON.readTree(exchange.getRequestBody());
                notification
                        .get("alerts")
                        .forEach(alert -> deliveries.add(new Delivery(
                                notification.get("receiver").asText(),
                                alert.at("/labels/alertname").asText(),
                                alert.at("/annotations/summary").asText())));
                exchange.sendResponseHeaders(200, -1);
            }
        });
        server.start();
    }

    /** Alertmanager's configuration, with every receiver sending here. */
    String wire(String configuration) {
        return configuration.replaceAll(
                "(?m)^  - name: \\w+$",
                "$0\n    webhook_configs: [{send_resolved: false, url: 'http://127.0.0.1:"
                        + server.getAddress().getPort() + "/'}]");
    }

    List<Delivery> to(String receiver) {
        return deliveries.stream()
                .filter(delivery -> delivery.receiver().equals(receiver))
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
