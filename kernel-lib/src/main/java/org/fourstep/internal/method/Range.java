package org.fourstep.internal.method;

import org.fourstep.FourstepException;
import org.fourstep.internal.base.Numbers;
import org.fourstep.internal.read.NumberReader;

/** The values that a given may take. */
public enum Range {
    ANY(""),
    NOT_NEGATIVE("It cannot be negative: correct it."),
    POSITIVE("It must be above 0: correct it."),
    FRACTION("It must be a fraction from 0 to 1: for 25%, give 0.25."),
    WHOLE("It must be a whole number, 0 or more: correct it.");

    private final String remedy;

    Range(String remedy) {
        this.remedy = remedy;
    }

    public boolean holds(double value) {
        return Math.abs(value) <= NumberReader.LARGEST
                && switch (this) {
                    case ANY -> true;
                    case NOT_NEGATIVE -> value >= 0;
                    case POSITIVE -> value > 0;
                    case FRACTION -> value >= 0 && value <= 1;
                    case WHOLE -> value >= 0 && value == Math.rint(value);
                };
    }

    /** Returns the value, or refuses it. {@code place} says where it is among the key's values, or is empty. */
    public double checked(String key, String place, double value) {
        if (!holds(value)) {
            throw FourstepException.about(
                    key,
                    key + (place.isEmpty() ? "" : ", " + place + ",") + " is " + Numbers.plain(value) + ". "
                            + (ANY.holds(value) ? remedy : "Give a number no larger than 1e15."));
        }
        return value;
    }
}
