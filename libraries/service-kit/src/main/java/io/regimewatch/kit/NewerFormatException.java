package io.regimewatch.kit;

/** State that a later version wrote. A service must stop on it rather than write over it. */
public final class NewerFormatException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    private NewerFormatException(int found, int newest) {
        super("the stored state has format " + found + ", and this version reads up to format " + newest
                + "; run the version of Regimewatch that wrote it, or a later one");
    }

    /** Throws if a stored value's version is above the newest known one. */
    public static void check(int found, int newest) {
        if (found > newest) {
            throw new NewerFormatException(found, newest);
        }
    }
}
