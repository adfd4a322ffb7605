package io.regimewatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.kit.Ops;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;

/** Keeps threads free for the health checks, however many readers are slow to take their answers. */
final class RequestLimit implements Filter {
    private final Semaphore running;

    RequestLimit(int most) {
        running = new Semaphore(most);
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain rest)
            throws IOException, ServletException {
        if (Ops.PATHS.contains(((HttpServletRequest) request).getRequestURI())) {
            rest.doFilter(request, response);
        } else if (running.tryAcquire()) {
            try {
                rest.doFilter(request, response);
            } finally {
                running.release();
            }
        } else {
            HttpServletResponse refusal = (HttpServletResponse) response;
            refusal.setStatus(503);
            refusal.setHeader("Retry-After", "5");
            refusal.setContentType("application/json");
            refusal.getOutputStream()
                    .write("{\"error\":\"The console is serving too many readers. Try again in a moment.\"}"
                            .getBytes(UTF_8));
        }
    }
}
