package io.regimewatch.schemas;

/** Bytes or values that are not a valid event. The message names the field and what is wrong with it. */
public final class InvalidEventException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final Rejection.Reason reason;

    public InvalidEventException(Rejection.Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** The kind of fault, as the {@code rejected} topic names it. */
    public Rejection.Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
