package org.npairs.cli;

/** The jar's main class. It alone is compiled for Java 8, so that an old Java can say what is wrong. */
public final class Start {
    private static final double CLASS_VERSION_OF_JAVA_17 = 61;

    private Start() {}

    public static void main(String[] args) {
        if (Double.parseDouble(System.getProperty("java.class.version")) < CLASS_VERSION_OF_JAVA_17) {
            System.err.println("npairs: " + System.getProperty("java.home") + " is Java "
                    + System.getProperty("java.version") + ". Install Java 17 or later, and run the jar with that.");
            System.exit(1);
        }
        Npairs.main(args);
    }
}
