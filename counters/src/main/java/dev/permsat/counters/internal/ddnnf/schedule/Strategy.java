package dev.permsat.counters.internal.ddnnf.schedule;

import java.util.Optional;

/**
 * One way to make progress on a {@link Task}, in the turns that the {@link Scheduler} gives it. Time is read from the task's
 * {@linkplain Task#searched() clock}, so on one thread the turns are the same on every machine.
 *
 * @param <T> the result: a count or a circuit node
 */
interface Strategy<T> {
    long NEVER = Long.MAX_VALUE;

    /** How a strategy uses the threads of a count. */
    enum Threads {
        /** A turn has them all, for its own parallel loops, and nothing else runs meanwhile. */
        ALL,
        /** A turn takes one, beside the turns of others. */
        ONE,
        /** Each thread that has nothing else to do takes a turn. */
        SPARE
    }

    /** Returns the time from which on it wants a turn, or {@link #NEVER} if it does not apply or has given up. */
    long due();

    /**
     * Takes a turn, and returns the solution if it finds that. A turn that does not advance the clock must put off the next.
     *
     * @param ticks the time until a strategy of higher priority is due
     */
    Optional<Solution<T>> work(long ticks);

    default Threads threads() {
        return Threads.ALL;
    }
}
