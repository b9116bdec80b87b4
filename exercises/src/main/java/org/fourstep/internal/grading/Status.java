package org.fourstep.internal.grading;

/** What became of a student's work. */
enum Status {
    GRADED("graded"),
    MISSING("missing"),
    UNREADABLE("unreadable"),
    NOT_RUN("not run"),
    ANOTHERS("someone else's numbers");

    final String text;

    Status(String text) {
        this.text = text;
    }
}
