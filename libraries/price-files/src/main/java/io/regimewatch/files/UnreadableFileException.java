package io.regimewatch.files;

/** A file that cannot be read at all. The message names the file, the cause and, where there is one, the remedy. */
public class UnreadableFileException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public UnreadableFileException(String place, String cause) {
        super(place + ": " + cause);
    }

    public UnreadableFileException(String place, String cause, Throwable origin) {
        super(place + ": " + cause, origin);
    }

    /** For a mistake that lies in no one file. */
    UnreadableFileException(String message) {
        super(message);
    }
}
