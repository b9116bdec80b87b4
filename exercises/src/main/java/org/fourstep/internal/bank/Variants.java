package org.fourstep.internal.bank;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fourstep.internal.base.Seeds;

/** Deals out variants of an exercise, to versions of a paper or to students. */
public final class Variants {
    private static final int MOST_REDEALS = 20;
    private static final int SEEDS = 1_000_000_000;

    private Variants() {}

    /**
     * The variant that some words pick, unlike those whose numbers are taken if the ranges allow.
     *
     * @param taken the numbers dealt so far, to which these are added
     */
    public static Variant deal(ExerciseFile file, String words, Set<String> taken) {
        for (int deal = 0; ; deal++) {
            Variant variant = Variant.of(file, 1 + Math.floorMod(hash(words + "\n" + deal), SEEDS));
            if (taken.add(variant.numbers()) || !variant.varies() || deal == MOST_REDEALS) {
                return variant;
            }
        }
    }

    /** A code that is easy to read aloud, and the same on any JVM. */
    public static String code(String words, int length) {
        String letters = "ABCDEFGHJKMNPQRSTUVWXYZ";
        Random random = Seeds.generator(hash(words));
        return IntStream.range(0, length)
                .mapToObj(k -> String.valueOf(letters.charAt(random.nextInt(letters.length()))))
                .collect(Collectors.joining());
    }

    private static long hash(String words) {
        return UUID.nameUUIDFromBytes(words.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits();
    }
}
