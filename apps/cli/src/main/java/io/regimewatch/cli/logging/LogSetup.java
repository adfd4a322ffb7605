package io.regimewatch.cli.logging;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import ch.qos.logback.core.spi.FilterReply;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Sets Logback up in code, which starts faster than XML. It is public only because Logback constructs it. */
public final class LogSetup extends ContextAwareBase implements Configurator {
    // These warn of every retry, and report as errors what Kafka Streams then handles or the service reports itself.
    private static final List<String> KAFKA_CLIENTS =
            List.of("org.apache.kafka.clients", "org.apache.kafka.common.network", "org.apache.kafka.streams");

    public LogSetup() {}

    @Override
    public ExecutionStatus configure(LoggerContext logback) {
        if (System.getProperty("logback.configurationFile") != null) {
            return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        }
        boolean verbose = Logging.verbose();
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setContext(logback);
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.setLayout(new LogLine(Logging.format(), verbose));
        encoder.start();
        ConsoleAppender<ILoggingEvent> standardError = new ConsoleAppender<>();
        standardError.setContext(logback);
        standardError.setTarget("System.err");
        standardError.setEncoder(encoder);
        if (!verbose) {
            standardError.addFilter(new Retried());
        }
        standardError.start();

        logback.getLogger("ROOT").addAppender(standardError);
        logback.getLogger("ROOT").setLevel(verbose ? Level.WARN : Level.ERROR);
        logback.getLogger("io.regimewatch").setLevel(verbose ? Level.DEBUG : Level.WARN);
        KAFKA_CLIENTS.forEach(name -> logback.getLogger(name).setLevel(verbose ? Level.WARN : Level.OFF));
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    /** The embedded broker reports it as an error when it turns away a request that is then sent again. */
    private static final class Retried extends ch.qos.logback.core.filter.Filter<ILoggingEvent> {
        @Override
        public FilterReply decide(ILoggingEvent event) {
            // On busy cores, the controller's first try to register with itself can time out.
            if (event.getLoggerName().endsWith(".ControllerRegistrationManager")) {
                return FilterReply.DENY;
            }
            for (IThrowableProxy thrown = event.getThrowableProxy(); thrown != null; thrown = thrown.getCause()) {
                if (event.getLoggerName().matches("(org\\.apache\\.)?kafka\\..*")
                        && thrown.getClassName().matches(".*\\.(OutOfOrderSequence|NotController)Exception")) {
                    return FilterReply.DENY;
                }
            }
            return FilterReply.NEUTRAL;
        }
    }
}
