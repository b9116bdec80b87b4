package org.fourstep.internal.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fourstep.FourstepException;
import org.fourstep.internal.base.Bundled;
import org.fourstep.internal.base.Json;
import org.fourstep.internal.base.JsonValue;
import org.fourstep.internal.jupyter.Kernels;

/** The file by which Jupyter starts the Fourstep kernel. */
final class KernelSpec {
    static final String NO_JSHELL = "The Java in " + System.getProperty("java.home")
            + " has no JShell, which notebooks need. Install a full JDK, 17 or newer, and point JAVA_HOME at it.";

    private KernelSpec() {}

    static String json(Platform platform, String javaHome, List<String> options, String jjava, String jar) {
        if ((jjava + jar).contains(platform.pathSeparator())) {
            throw new FourstepException("Java cannot load from " + jar + ", which has a " + platform.pathSeparator()
                    + " in it. Choose another folder.");
        }
        List<String> argv = new ArrayList<>(List.of(platform.java(javaHome)));
        argv.addAll(options);
        argv.addAll(List.of(
                // The serial collector starts sooner, and a kernel's live data is a few large arrays.
                "-XX:+UseSerialGC",
                // Java would start with a 64th of the machine, which on a hub is far more than a lesson needs.
                "-Xms64m",
                "-Xlog:disable",
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                "--add-opens",
                "jdk.jshell/jdk.jshell=ALL-UNNAMED",
                "-cp",
                jjava + platform.pathSeparator() + jar,
                "org.dflib.jjava.distro.JJava",
                "{connection_file}"));
        return Json.text(new TreeMap<>(Map.of(
                "argv",
                argv,
                "display_name",
                "Fourstep",
                "language",
                "java",
                "interrupt_mode",
                "message",
                "metadata",
                Map.of("fourstep", Map.of("version", 1)),
                "env",
                Map.of("JJAVA_STARTUP_SCRIPT", String.join("\n", Kernels.imports())))));
    }

    /** The file in a kernel's folder, or nothing if it is damaged or missing. */
    static JsonValue read(Path folder) {
        try {
            return JsonValue.read(Files.readAllBytes(folder.resolve("kernel.json")), name -> false);
        } catch (IOException e) {
            return new JsonValue(null);
        }
    }

    static boolean isOurs(JsonValue spec) {
        return spec.get("metadata").get("fourstep").raw() != null;
    }

    /** The Java and the jars that it names. */
    static List<String> files(JsonValue spec, Platform platform) {
        List<String> argv =
                spec.get("argv").items().stream().map(JsonValue::text).toList();
        int path = argv.indexOf("-cp") + 1;
        return Stream.concat(
                        argv.stream().limit(1),
                        argv.stream()
                                .skip(path)
                                .limit(path == 0 ? 0 : 1)
                                .flatMap(Pattern.compile(platform.pathSeparator())::splitAsStream))
                .toList();
    }

    static boolean hasJShell() {
        return ModuleLayer.boot().findModule("jdk.jshell").isPresent();
    }

    static void needJShell() {
        if (!hasJShell()) {
            throw new FourstepException(NO_JSHELL);
        }
    }

    static Path ownJar() {
        Path jar = Bundled.location(KernelSpec.class);
        if (!Files.isRegularFile(jar)) {
            throw new FourstepException("The kernel needs Fourstep's jar, but this is running from " + jar
                    + ". Use the fourstep launcher, or java -jar fourstep.jar.");
        }
        return jar;
    }
}
