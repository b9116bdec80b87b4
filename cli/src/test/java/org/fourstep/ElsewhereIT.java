package org.fourstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Fourstep away from this checkout: in other folders, other Jupyters, other Javas and other projects. */
@DisabledOnOs(OS.WINDOWS)
class ElsewhereIT {
    private static final String SOLVE =
            "Furness.of(Matrix.parse(\"10 10\\n10 10\")).productions(40, 100).attractions(70, 70).solve()";
    private static final Path JAR = Commands.ROOT.resolve("cli/target/fourstep.jar");
    private static final Path JUPYTER = Commands.python(Commands.HOME.resolve("jupyter-env"));

    @TempDir
    Path folder;

    @BeforeAll
    static void setUp(@TempDir Path course) {
        Commands.fourstep(Map.of(), "lab", "--setup-only", "--dir", course).succeeded();
    }

    /** Runs cells through Jupyter's own tool, on a kernel that it has to find. */
    private List<String> inJupyter(String kernel, Map<String, String> variables, String... cells) throws IOException {
        Commands.run(
                        variables,
                        JUPYTER,
                        "-m",
                        "nbconvert",
                        "--execute",
                        "--to=notebook",
                        "--ExecutePreprocessor.kernel_name=" + kernel,
                        "--output=ran",
                        Notebooks.of(folder.resolve("a.ipynb"), List.of(cells)))
                .succeeded();
        return Notebooks.shown(folder.resolve("ran.ipynb"));
    }

    @Test
    void theJarAloneInstallsAKernelThatOutlivesItAndUninstallsOnlyThat() throws IOException {
        Path jar = Files.copy(JAR, folder.resolve("copy.jar"));
        Path prefix = folder.resolve("the hub");
        Path kernels = Files.createDirectories(prefix.resolve("share/jupyter/kernels/python3"))
                .getParent();
        Commands.run(
                        Map.of("FOURSTEP_HOME", folder.resolve("none").toString()),
                        Commands.JAVA,
                        "-jar",
                        jar,
                        "install",
                        "--prefix",
                        prefix,
                        "--max-heap",
                        "256m")
                .succeeded();
        Files.delete(jar);
        assertThat(inJupyter(
                        "fourstep",
                        Map.of("JUPYTER_PATH", kernels.getParent().toString()),
                        SOLVE,
                        "Runtime.getRuntime().maxMemory() < 270e6",
                        "Fourstep.class.getResource(\"Fourstep.class\")"))
                .satisfiesExactly(
                        shown -> assertThat(shown).contains("Furness method"),
                        shown -> assertThat(shown).isEqualTo("true"),
                        shown -> assertThat(shown).contains("hub"));
        assertThat(Commands.fourstep(Map.of(), "doctor", "--prefix", prefix).said())
                .contains("ok       The kernel in " + kernels);
        Files.delete(kernels.resolve("fourstep/fourstep.jar"));
        assertThat(Commands.fourstep(Map.of(), "doctor", "--prefix", prefix).said())
                .contains("fourstep.jar, which has moved or gone. Run fourstep install");
        Commands.fourstep(Map.of(), "uninstall", "--prefix", prefix).succeeded();
        assertThat(kernels.toFile().list()).containsExactly("python3");
        Path theirs = Files.writeString(
                Files.createDirectories(kernels.resolve("fourstep")).resolve("kernel.json"), "{}");
        assertThat(Commands.fourstep(Map.of(), "uninstall", "--prefix", prefix).said())
                .contains("left alone");
        assertThat(theirs).exists();
    }

    @Test
    void stockJJavaNeedsTheJarAndOneLine() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "a,b\n1,x\n2,x\n");
        Path jar = Files.copy(JAR, folder.resolve("My course.jar"));
        assertThat(inJupyter(
                        "java",
                        Map.of(),
                        "%classpath \"" + jar + "\"",
                        "org.fourstep.Fourstep.start();",
                        SOLVE,
                        SOLVE + ".convergence()",
                        "Exercise.open(\"furness-three-zones\").answer(\"a\", 1.26, 1.15, 1.49)",
                        "Table.read().csv(\"" + table
                                + "\").summarize(\"a\", tech.tablesaw.aggregate.AggregateFunctions.median).by(\"b\")"))
                .last()
                .asString()
                .contains("1.5");
        assertThat(Files.readString(folder.resolve("ran.ipynb")))
                .contains("<table", "data:image/png", "3 of 3 marks")
                .doesNotContain("stderr");
    }

    @Test
    void theDoctorNamesWhatIsMissing() {
        Commands.Outcome bare = Commands.run(
                Map.of("FOURSTEP_HOME", folder.toString(), "FOURSTEP_PYTHON", "no-python"),
                Commands.JAVA,
                "--limit-modules",
                "java.base,java.logging",
                "-jar",
                JAR,
                "doctor");
        assertThat(bare.status()).isEqualTo(1);
        assertThat(bare.said()).contains("has no JShell", "no fonts", "Found no Python");
    }

    @Test
    void theDoctorNamesAPythonWithNoVenv() throws IOException {
        Path python = Files.writeString(folder.resolve("python"), "#!/bin/sh\ncase $2 in *venv*) exit 1 ;; esac\n");
        assertThat(python.toFile().setExecutable(true)).isTrue();
        assertThat(Commands.fourstep(
                                Map.of("FOURSTEP_HOME", folder.toString(), "FOURSTEP_PYTHON", python.toString()),
                                "doctor")
                        .said())
                .contains("install python3-venv");
    }

    @Test
    void aJavaTooOldForTheJarIsToldSo() throws IOException {
        // No old Java is at hand, so the jar is made too new for this one.
        Path jar = Files.copy(JAR, folder.resolve("copy.jar"));
        try (var files = FileSystems.newFileSystem(jar)) {
            assertThat(Files.readAllBytes(files.getPath("org/fourstep/internal/boot/Start.class"))[7])
                    .as("Java 8's class version")
                    .isEqualTo((byte) 52);
            Path main = files.getPath("org/fourstep/internal/cli/Main.class");
            byte[] bytes = Files.readAllBytes(main);
            bytes[7] = 120;
            Files.write(main, bytes);
        }
        assertThat(Commands.run(Map.of(), Commands.JAVA, "-jar", jar, "doctor").said())
                .hasLineCount(1)
                .contains("too old", "JDK 17");
    }

    @Test
    void aCloneWithSpacesAndAccentsBuildsAndRunsOnTheNewestJdk() throws IOException {
        assumeTrue(Files.exists(Commands.ROOT.resolve(".git")));
        String jdk = Stream.ofNullable(Path.of(System.getProperty("java.home"))
                        .getParent()
                        .toFile()
                        .listFiles())
                .flatMap(Stream::of)
                .filter(home ->
                        home.getName().matches("\\D*(2[5-9]|[3-9]\\d)\\D.*") && new File(home, "bin/javac").exists())
                .map(File::toString)
                .findFirst()
                .orElse(System.getProperty("java.home"));
        // The shell makes the accents, since this JVM's own locale may have none.
        Notebooks.of(folder.resolve("a.ipynb"), List.of(SOLVE, "System.getProperty(\"java.home\")"));
        Commands.run(Map.of("JAVA_HOME", jdk, "LC_ALL", "C"), "sh", "-ec", """
                clone="$2/$(printf 'mes cours \\303\\251t\\303\\251')"
                trap 'rm -rf "$clone"' EXIT
                git clone -q "file://$1" "$clone"
                cd /
                "$clone/fourstep" solve "$clone/notebooks/problems/furness.yaml" --out "$clone/a.pdf"
                "$clone/fourstep" run "$2/a.ipynb" --out "$2/ran.ipynb"
                """, "sh", Commands.ROOT, folder)
                .succeeded();
        assertThat(String.join("", Notebooks.shown(folder.resolve("ran.ipynb"))))
                .contains("Furness method", Path.of(jdk).toRealPath().toString());
    }

    @Test
    void aPlainMavenProjectUsesTheLibraryWithNoKernel() throws IOException {
        assumeTrue(Files.exists(Commands.ROOT.resolve(".git")));
        Commands.run(Map.of(), "git", "clone", "-q", Commands.ROOT, folder.resolve("clone"))
                .succeeded();
        // Under a version of its own, so that what the developer has installed stays as it is.
        for (String module : List.of("", "kernel-lib/", "exercises/")) {
            Path pom = folder.resolve("clone/" + module + "pom.xml");
            Files.writeString(pom, Files.readString(pom).replaceFirst("<version>[^<]*", "<version>0-trial"));
        }
        Files.writeString(
                folder.resolve("clone/pom.xml"),
                Files.readString(folder.resolve("clone/pom.xml")).replace("<module>cli</module>", ""));
        Commands.run(Map.of(), "mvn", "-B", "-q", "-Dquick", "-f", folder.resolve("clone"), "install")
                .succeeded();
        Files.writeString(folder.resolve("pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>a</artifactId><version>1</version>
                <dependencies><dependency>
                <groupId>org.fourstep</groupId><artifactId>fourstep-exercises</artifactId><version>0-trial</version>
                </dependency></dependencies></project>""");
        Commands.run(
                        Map.of(),
                        "mvn",
                        "-B",
                        "-q",
                        "-f",
                        folder,
                        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                        "-Dmdep.outputFile=path.txt")
                .succeeded();
        String path = Files.readString(folder.resolve("path.txt"));
        assertThat(path).doesNotContain("jjava", "basekernel", "junit", "assertj", "picocli");
        Path program = Files.writeString(
                folder.resolve("A.java"),
                "import org.fourstep.data.*; import org.fourstep.distribution.*; class A { public static void main(String[] a) { var run = "
                        + SOLVE + "; run.save(a[0]); System.out.print(run.trips().get(2, 1)); } }");
        assertThat(Commands.run(Map.of(), Commands.JAVA, "-cp", path, program, folder.resolve("a.pdf"))
                        .succeeded()
                        .said())
                .endsWith("50.0");
    }
}
