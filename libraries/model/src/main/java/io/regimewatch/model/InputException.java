package io.regimewatch.model;

/**
 * A mistake in what a user gave: a flag, a setting or the data. Its message names the cause and the remedy, and is all
 * that the user needs to see. Any other exception is a bug.
 */
public class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
