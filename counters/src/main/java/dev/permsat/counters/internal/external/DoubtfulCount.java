package dev.permsat.counters.internal.external;

/** A counter gave a number that may contradict others, but must not be passed on as the count. */
public final class DoubtfulCount extends RuntimeException {
    private final Answer answer;

    DoubtfulCount(Answer answer, String reason) {
        super(reason);
        this.answer = answer;
    }

    /** Returns the number: a rounded one, or else one that was read off a faulty circuit. */
    public Answer answer() {
        return answer;
    }
}
