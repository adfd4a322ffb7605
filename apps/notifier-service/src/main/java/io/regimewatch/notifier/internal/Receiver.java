package io.regimewatch.notifier.internal;

import io.regimewatch.model.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Somebody who is told the news.
 *
 * @param name what its queue, its metrics and the log know it by; it holds no secret, so a new token keeps the queue
 * @param market the only market that it hears of; null for all
 */
public record Receiver(String name, @Nullable String market, Channel channel) {
    /**
     * Checks the settings, and names each receiver. Those that would share a name are numbered in order.
     *
     * @throws InputException naming the place of a mistake
     */
    public static List<Receiver> all(List<ReceiverSettings> settings) {
        Map<String, Integer> seen = new HashMap<>();
        return settings.stream()
                .map(one -> {
                    Channel channel = one.channel();
                    String name = channel.label() + (one.market() == null ? "" : " for " + one.market());
                    int count = seen.merge(name, 1, Integer::sum);
                    return new Receiver(count == 1 ? name : name + " (" + count + ")", one.market(), channel);
                })
                .toList();
    }

    /** Whether it is a JSON webhook that has no secret to be signed with. */
    public boolean isUnsigned() {
        return channel instanceof HttpChannel http && http.isUnsigned();
    }

    boolean hearsOf(String other) {
        return market == null || market.equals(other);
    }
}
