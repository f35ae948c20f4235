package dev.permsat.core;

/** A computation stopped, or declined to start, without an answer. */
public final class LimitException extends RuntimeException {
    /** Why there is no answer. */
    public enum Kind {
        /** The time was up, or the thread was interrupted. */
        TIME,
        /** The budget's memory was not enough. */
        MEMORY,
        /** The method does not take an input of this size or kind. */
        REFUSED
    }

    private final Kind kind;

    public LimitException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
