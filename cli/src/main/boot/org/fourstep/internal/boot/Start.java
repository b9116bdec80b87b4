package org.fourstep.internal.boot;

import java.lang.reflect.InvocationTargetException;

/** Starts the command, or says that this Java is too old. It alone is compiled for Java 8. */
public final class Start {
    private Start() {}

    public static void main(String[] args) throws Throwable {
        Class<?> command;
        try {
            command = Class.forName("org.fourstep.internal.cli.Main");
        } catch (UnsupportedClassVersionError e) {
            System.err.println("The Java in " + System.getProperty("java.home") + " is version "
                    + System.getProperty("java.version")
                    + ", which is too old. Install JDK 17 or newer, and point JAVA_HOME at it.");
            System.exit(2);
            return;
        }
        try {
            command.getMethod("main", String[].class).invoke(null, (Object) args);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
