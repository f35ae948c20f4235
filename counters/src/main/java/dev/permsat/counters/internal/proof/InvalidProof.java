package dev.permsat.counters.internal.proof;

/** A proof does not show what it claims. The message names the step. */
public final class InvalidProof extends RuntimeException {
    InvalidProof(String message) {
        super(message);
    }

    InvalidProof(int step, String cause) {
        this("step " + step + ": " + cause);
    }
}
