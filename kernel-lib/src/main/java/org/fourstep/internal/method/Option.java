package org.fourstep.internal.method;

/**
 * A given that is not plain numbers: a word, a curve, a survey.
 *
 * @param what how to ask for it, after "Give"
 */
@SuppressWarnings("UnusedTypeParameter") // It types the value that Givens holds for this.
public record Option<T>(String key, String what) {}
