package io.regimewatch.notifier.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.kit.internal.HttpCalls;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.TextForm;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Sends messages as plain-text mail, so that no name can become markup. */
final class MailChannel implements Channel {
    private static final String LIMIT_MILLIS = "20000";

    private final URI server;
    private final Session session;
    private final InternetAddress from;
    private final List<InternetAddress> to;
    private final @Nullable String user;
    private final @Nullable String password;

    /**
     * A channel through {@code smtps://}, which is TLS from the start, or {@code smtp://}, which demands STARTTLS of any
     * server but one on this machine.
     */
    MailChannel(URI server, ReceiverSettings settings) {
        this.server = server;
        String place = settings.place();
        if (settings.from() == null || settings.to().isEmpty()) {
            throw new InputException(place + ": mail needs from and to, as in smtp://HOST:587?from=ADDRESS&to=ADDRESS");
        }
        from = address(settings.from(), place);
        to = settings.to().stream().map(one -> address(one, place)).toList();
        user = settings.user();
        password = settings.password();
        boolean implicit = "smtps".equalsIgnoreCase(server.getScheme());
        boolean local = server.getHost().toLowerCase(Locale.ROOT).matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
        String upgrade = Boolean.toString(!implicit && (!local || settings.ca() != null));
        Properties properties = new Properties();
        properties.put("mail.smtp.host", server.getHost());
        properties.put(
                "mail.smtp.port", Integer.toString(server.getPort() >= 0 ? server.getPort() : implicit ? 465 : 587));
        properties.put("mail.smtp.auth", Boolean.toString(user != null));
        properties.put("mail.smtp.ssl.enable", Boolean.toString(implicit));
        properties.put("mail.smtp.starttls.enable", upgrade);
        properties.put("mail.smtp.starttls.required", upgrade);
        properties.put("mail.smtp.ssl.checkserveridentity", "true");
        properties.put("mail.smtp.socketFactory.fallback", "false");
        properties.put("mail.from", from.getAddress());
        Stream.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(limit -> properties.put("mail.smtp." + limit, LIMIT_MILLIS));
        if (settings.ca() != null) {
            properties.put("mail.smtp.ssl.socketFactory", trusting(settings.ca(), place));
        }
        session = Session.getInstance(properties);
    }

    @Override
    public String label() {
        return "mail " + server.getHost() + (server.getPort() < 0 ? "" : ":" + server.getPort());
    }

    @Override
    public Optional<Failure> send(Message message) {
        try (Transport transport = session.getTransport("smtp")) {
            MimeMessage mail = new MimeMessage(session);
            mail.setFrom(from);
            mail.setRecipients(MimeMessage.RecipientType.TO, to.toArray(InternetAddress[]::new));
            // A reader would decode what looks like an encoded word, and with it any character.
            mail.setSubject(TextForm.harmless(message.title()).replace("=?", "= ?"), UTF_8.name());
            mail.setText(
                    Stream.concat(message.paragraphs().stream(), Stream.ofNullable(message.link()))
                            .map(TextForm::harmless)
                            .collect(Collectors.joining("\r\n\r\n", "", "\r\n")),
                    UTF_8.name());
            mail.setHeader("Auto-Submitted", "auto-generated");
            mail.saveChanges();
            mail.setHeader("Message-ID", "<" + message.id() + "@regimewatch.invalid>");
            transport.connect(user, password);
            transport.sendMessage(mail, mail.getAllRecipients());
            return Optional.empty();
        } catch (AuthenticationFailedException e) {
            return Failure.of("the server refused the user or the password");
        } catch (SendFailedException e) {
            return Optional.of(new Failure(
                    "the server refused the mail: " + e.getMessage()
                            + (e.getInvalidAddresses() == null ? "" : " " + Arrays.toString(e.getInvalidAddresses())),
                    true,
                    Duration.ZERO));
        } catch (MessagingException e) {
            return Failure.of(e.getCause() == null ? String.valueOf(e.getMessage()) : HttpCalls.reason(e));
        }
    }

    private static InternetAddress address(String text, String place) {
        try {
            InternetAddress address = new InternetAddress(TextForm.harmless(text), true);
            address.validate();
            return address;
        } catch (AddressException e) {
            throw new InputException(place + ": \"" + text + "\" is no mail address", e);
        }
    }

    private static SSLSocketFactory trusting(Path certificates, String place) {
        try (InputStream in = Files.newInputStream(certificates)) {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                store.setCertificateEntry("ca" + store.size(), certificate);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context.getSocketFactory();
        } catch (IOException | GeneralSecurityException e) {
            throw new InputException(place + ": cannot read the certificates in " + certificates + ": " + e, e);
        }
    }
}
