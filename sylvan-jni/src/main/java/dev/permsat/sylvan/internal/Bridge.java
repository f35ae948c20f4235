package dev.permsat.sylvan.internal;

import org.bytedeco.javacpp.FunctionPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Namespace;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdString;

/** The native functions that call Sylvan. {@code bridge.h} documents each, and JavaCPP generates the JNI code. */
@Platform(
        include = "bridge.h",
        link = {"sylvan", "lace", "gmp", "pthread"})
@Namespace("bridge")
final class Bridge {
    static {
        Loader.load();
    }

    /** A function that native code can call. */
    static final class Work extends FunctionPointer {
        private final Runnable body;

        Work(Runnable body) {
            this.body = body;
            allocate();
        }

        private native void allocate();

        public void call() {
            body.run();
        }
    }

    private Bridge() {}

    static native void start(int workers, long bytes);

    static native void onWorker(Work work);

    static native long leaf(String hexadecimal);

    static native long node(int level, long low, long high);

    static native long plus(long first, long second);

    static native long times(long first, long second);

    static native long sumOutProduct(long first, long second, @Cast("uint32_t*") int[] levels, int count);

    static native @StdString String value(long diagram);
}
