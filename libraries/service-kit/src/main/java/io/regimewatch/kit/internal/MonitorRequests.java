package io.regimewatch.kit.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.schemas.CloudEvents;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;

/**
 * Tells the monitor's scenario requests from those of users, who may well start from a copy of one. This guards against
 * mistakes; only the topic's permissions keep out a forger.
 */
public final class MonitorRequests {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{32}");

    private MonitorRequests() {}

    /** Whether a record has the CloudEvents id of its own value, as all that the monitor writes has. */
    public static boolean signed(Headers headers, byte[] value) {
        Header id = headers.lastHeader("ce_id");
        return id != null && Arrays.equals(id.value(), CloudEvents.id(value).getBytes(UTF_8));
    }

    /** Whether a request says itself that it is a user's. */
    public static boolean saysUser(ScenarioRequest request) {
        return request.whatIf() || request.reasons().contains(ScenarioRequest.Reason.USER);
    }

    /** Whether a whole request, in a record that is {@link #signed} or not, has the form of the monitor's. */
    public static boolean isMonitors(ScenarioRequest request, boolean signed) {
        return signed && !saysUser(request) && ID.matcher(request.id()).matches();
    }
}
