package io.regimewatch.notifier.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.schemas.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A message as the JSON of each kind of receiver. Chat gets only elements in which no markup is read. */
enum Payload {
    WEBHOOK,
    SLACK,
    TEAMS;

    /** Slack takes 3,000 characters in a block and 50 blocks, and Teams 28 kB in all. */
    private static final int LONGEST_PARAGRAPH = 2900;

    private static final int MOST_PARAGRAPHS = 45;
    private static final int MOST_BYTES = 16_000;

    JsonNode of(Message message) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        return switch (this) {
            case WEBHOOK ->
                root.put("type", "regimewatch.news")
                        .put("timestamp", message.time().toString())
                        .set("data", Json.tree(message));
            case SLACK -> slack(message, root);
            case TEAMS -> teams(message, root);
        };
    }

    private static JsonNode slack(Message message, ObjectNode root) {
        ArrayNode blocks = root.put("text", forSlack(message.title()))
                .put("mrkdwn", false)
                .put("parse", "none")
                .putArray("blocks");
        Stream.concat(Stream.of(message.title()), paragraphs(message).stream())
                .forEach(text -> blocks.addObject()
                        .put("type", "section")
                        .putObject("text")
                        .put("type", "plain_text")
                        .put("emoji", false)
                        .put("text", cut(forSlack(text))));
        if (message.link() != null) {
            blocks.addObject()
                    .put("type", "section")
                    .putObject("text")
                    .put("type", "mrkdwn")
                    .put("verbatim", true)
                    .put("text", "<" + forSlack(message.link()) + "|Open in Regimewatch>");
        }
        return root;
    }

    /** An Adaptive Card. A {@code TextBlock} would read Markdown, and a {@code TextRun} does not. */
    private static JsonNode teams(Message message, ObjectNode root) {
        ObjectNode card = root.put("type", "message")
                .putArray("attachments")
                .addObject()
                .put("contentType", "application/vnd.microsoft.card.adaptive")
                .putObject("content")
                .put("type", "AdaptiveCard")
                .put("version", "1.2");
        ArrayNode body = card.putArray("body");
        textRun(body, message.title()).put("weight", "Bolder");
        paragraphs(message).forEach(text -> textRun(body, text));
        if (message.link() != null) {
            card.putArray("actions")
                    .addObject()
                    .put("type", "Action.OpenUrl")
                    .put("title", "Open in Regimewatch")
                    .put("url", message.link());
        }
        return root;
    }

    private static ObjectNode textRun(ArrayNode body, String text) {
        return body.addObject()
                .put("type", "RichTextBlock")
                .putArray("inlines")
                .addObject()
                .put("type", "TextRun")
                .put("text", cut(text));
    }

    private static List<String> paragraphs(Message message) {
        List<String> shown = new ArrayList<>();
        int bytes = 0;
        for (String paragraph : message.paragraphs()) {
            bytes += cut(paragraph).getBytes(UTF_8).length;
            if (shown.size() == MOST_PARAGRAPHS || bytes > MOST_BYTES) {
                shown.add("The rest does not fit here; the console has it all.");
                break;
            }
            shown.add(paragraph);
        }
        return shown;
    }

    private static String forSlack(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static String cut(String text) {
        return text.length() <= LONGEST_PARAGRAPH ? text : text.substring(0, LONGEST_PARAGRAPH) + "…";
    }
}
