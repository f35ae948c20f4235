package dev.permsat.core;

/** An input cannot be read. The message names the file, the line where there is one, and the cause. */
public final class InputException extends RuntimeException {
    public InputException(String file, String cause) {
        super(file + ": " + cause);
    }

    public InputException(String file, int line, String cause) {
        super(file + ": line " + line + ": " + cause);
    }
}
