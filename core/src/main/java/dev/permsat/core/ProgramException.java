package dev.permsat.core;

/** Another program could not be started, crashed, or gave no answer that can be read. */
public final class ProgramException extends RuntimeException {
    public ProgramException(String message) {
        super(message);
    }
}
