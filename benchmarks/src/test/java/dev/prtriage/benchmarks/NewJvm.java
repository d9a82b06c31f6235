package dev.prtriage.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a program in a new JVM that has a user's class path and only the given environment. */
record NewJvm(Map<String, String> environment, List<String> options) {
  private static final Pattern ONLY_FOR_MEASURING =
      Pattern.compile(
          "jmh|jopt|commons-math|junit|opentest|apiguardian|assertj|byte-buddy|mockwebserver|okhttp-tls|integration-tests");

  private static final String CLASS_PATH = classPath();

  NewJvm with(String option) {
    return new NewJvm(environment, Stream.concat(options.stream(), Stream.of(option)).toList());
  }

  /** Puts that jar in the place of this build's modules. */
  NewJvm withLibrary(Path core) throws IOException {
    List<String> classPath = new ArrayList<>(List.of(core.toString()));
    for (String entry : CLASS_PATH.split(File.pathSeparator, -1)) {
      try (JarFile jar = new JarFile(entry)) {
        if (jar.getEntry("dev/prtriage/") == null
            || jar.getEntry("dev/prtriage/benchmarks/") != null) {
          classPath.add(entry);
        }
      }
    }
    return with("--class-path=" + String.join(File.pathSeparator, classPath));
  }

  /** Returns what the program printed, and throws if it failed. */
  String run(Class<?> program, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", CLASS_PATH));
    command.addAll(options);
    command.add(program.getName());
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(program.getSimpleName() + " failed: " + output);
      }
      return output.strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(File::new)
        .filter(entry -> entry.exists() && !ONLY_FOR_MEASURING.matcher(entry.getName()).find())
        .map(entry -> entry.isDirectory() ? asJar(entry) : entry.getPath())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Class-data sharing takes only jars. */
  private static String asJar(File folder) {
    String jar = folder.getPath() + ".jar";
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", jar, "-C", folder.getPath(), ".");
    return jar;
  }
}
