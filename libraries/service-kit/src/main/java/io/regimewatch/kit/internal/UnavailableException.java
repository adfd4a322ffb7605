package io.regimewatch.kit.internal;

/** Something that is needed cannot be had, such as a cluster, a port or a folder. One sentence says all. */
public final class UnavailableException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public UnavailableException(String message) {
        super(message);
    }

    public UnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
