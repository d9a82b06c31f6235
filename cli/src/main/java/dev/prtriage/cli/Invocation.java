package dev.prtriage.cli;

import dev.prtriage.Triage;
import dev.prtriage.TriageBuilder;
import dev.prtriage.git.GitCheckout;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * All that one run of a command gets from outside.
 *
 * @param folder the working folder
 * @param builders gives the builder that a command's options are added to
 */
record Invocation(
    Terminal terminal,
    Map<String, String> environment,
    Path folder,
    Supplier<TriageBuilder> builders) {
  /** The name of standard input, where a file or a text is asked for. */
  static final String STANDARD_INPUT = "-";

  private static final int MAX_FILE_BYTES = 16 << 20;

  static Invocation ofThisProcess() {
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Tty.detect(System.getenv()));
    return new Invocation(terminal, System.getenv(), Path.of(""), Triage::builder);
  }

  /** Returns an environment variable, or "". */
  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  /** Returns whether a CI runner reads the output, and would obey a command in it. */
  boolean isInCi() {
    return Stream.of("GITHUB_ACTIONS", "GITLAB_CI", "CI", "TF_BUILD", "TEAMCITY_VERSION")
        .anyMatch(name -> !variable(name).isEmpty());
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  GitCheckout checkout() {
    try {
      return GitCheckout.open(folder.toAbsolutePath(), environment);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "This folder is in no git checkout. Run the command in a clone of the repository.", e);
    }
  }

  Optional<GitCheckout> findCheckout() {
    try {
      return Optional.of(checkout());
    } catch (IllegalArgumentException none) {
      return Optional.empty();
    }
  }

  byte[] readBytes(String name) {
    try (InputStream input =
        name.equals(STANDARD_INPUT) ? terminal.takeInput() : Files.newInputStream(path(name))) {
      byte[] bytes = input.readNBytes(MAX_FILE_BYTES + 1);
      if (bytes.length > MAX_FILE_BYTES) {
        throw new IllegalArgumentException(
            name + " is larger than the limit of 16 MiB. Check that it is the right file.");
      }
      return bytes;
    } catch (IOException e) {
      throw Errors.ofFile("read", path(name), e);
    }
  }

  String readText(String name) {
    try {
      String text =
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(readBytes(name))).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(name + " is not UTF-8. Save it in that encoding.", e);
    }
  }

  /** Returns an argument's own text, or for a dash that of standard input. */
  String text(String argument) {
    return argument.equals(STANDARD_INPUT) ? readText(argument) : argument;
  }

  void write(String name, String text, StandardOpenOption... how) {
    write(name, writer -> writer.write(text), how);
  }

  void write(String name, Text text, StandardOpenOption... how) {
    Path file = path(name).toAbsolutePath();
    try {
      if (file.getParent() != null && Files.notExists(file.getParent())) {
        Files.createDirectories(file.getParent());
      }
      try (Writer out =
          new BufferedWriter(
              new OutputStreamWriter(Files.newOutputStream(file, how), StandardCharsets.UTF_8))) {
        text.writeTo(out);
      }
    } catch (FileAlreadyExistsException e) {
      throw new UncheckedIOException(
          name + " exists, and may hold your edits. Remove it, or give --force to replace it.", e);
    } catch (IOException e) {
      throw Errors.ofFile("write", path(name), e);
    }
  }
}
