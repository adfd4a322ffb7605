package io.regimewatch.console;

/** A request that gets no result, with its HTTP status and what to tell the reader. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;
    final String title;
    final String explanation;

    Refusal(int status, String title, String explanation) {
        super(explanation, null, false, false);
        this.status = status;
        this.title = title;
        this.explanation = explanation;
    }

    static Refusal badInput(String explanation) {
        return new Refusal(400, "That cannot be done", explanation);
    }
}
