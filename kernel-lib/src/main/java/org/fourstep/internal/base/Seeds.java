package org.fourstep.internal.base;

import java.util.Random;

/** Random numbers that are the same on any JVM: the Java specification fixes {@link Random}'s sequence. */
public final class Seeds {
    private Seeds() {}

    /** A generator whose sequence is unlike that of the next seed. */
    public static Random generator(long seed) {
        // The finishing mix of SplitMix64: close seeds would otherwise start alike.
        long mixed = (seed ^ (seed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return new Random(mixed ^ (mixed >>> 31));
    }
}
