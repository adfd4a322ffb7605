package io.regimewatch.notifier.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.model.InputException;
import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Signs by the symmetric scheme of Standard Webhooks: HMAC-SHA256 over the id, the timestamp and the body. */
final class WebhookSigner {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int SHORTEST_KEY = 16;

    private final SecretKeySpec key;

    /** A signer with a secret in Base64, with or without {@code whsec_} before it. */
    WebhookSigner(String secret, String place) {
        byte[] bytes;
        try {
            bytes = Base64.getDecoder().decode(secret.strip().replaceFirst("^whsec_", ""));
        } catch (IllegalArgumentException notBase64) {
            bytes = new byte[0];
        }
        if (bytes.length < SHORTEST_KEY) {
            throw new InputException(place + ": the secret must be whsec_ and " + SHORTEST_KEY
                    + " or more bytes in Base64; make one with: echo whsec_$(openssl rand -base64 32)");
        }
        key = new SecretKeySpec(bytes, ALGORITHM);
    }

    /** The value of the header {@code webhook-signature}. */
    String sign(String id, long timestamp, byte[] body) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            mac.update((id + "." + timestamp + ".").getBytes(UTF_8));
            return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JDK has " + ALGORITHM, e);
        }
    }
}
