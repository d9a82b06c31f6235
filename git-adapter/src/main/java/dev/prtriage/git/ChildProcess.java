package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.ErrorCode;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A program with an argument list and a time limit; no shell reads it. Its streams are files, so
 * neither a full pipe nor a child that keeps one open can hang the caller.
 *
 * @param environment all that it gets: pass {@link ForgeTokens#strip}'s unless it must reach the
 *     forge
 * @param daemons whether processes that it starts may outlive its normal end
 */
record ChildProcess(
    List<String> command,
    Path folder,
    Map<String, String> environment,
    Duration timeLimit,
    boolean daemons) {
  private static final long MAX_OUTPUT = 256L << 20;
  private static final int KEPT_OUTPUT = 32 << 20;
  private static final int KEPT_ERRORS = 64 << 10;
  private static final long POLL_MILLIS = 100;

  /**
   * How it ended.
   *
   * @param exitCode null if it was stopped at the time limit
   * @param truncated whether {@code output} lacks its start
   */
  record Result(@Nullable Integer exitCode, String output, String errors, boolean truncated) {
    boolean succeeded() {
      return Objects.equals(exitCode, 0);
    }

    /** Returns the end of both streams, fit for a report. */
    String tail(int length) {
      String both = end(output, length).strip() + "\n" + end(errors, length).strip();
      return PlainText.clean(both.strip());
    }

    private static String end(String text, int length) {
      // Redacted before the cut, which could otherwise split a token.
      String safe = ForgeTokens.redact(text.substring(Math.max(0, text.length() - length - 1000)));
      return safe.substring(Math.max(0, safe.length() - length));
    }
  }

  /**
   * Runs it with the text on its standard input.
   *
   * @throws CheckoutException if it cannot start, floods its output, or the thread is interrupted
   */
  Result run(String input) {
    try (TempFolder streams = new TempFolder()) {
      File in = Files.write(streams.resolve("in"), input.getBytes(StandardCharsets.UTF_8)).toFile();
      File out = streams.resolve("out").toFile();
      File err = streams.resolve("err").toFile();
      Integer exitCode = await(start(in, out, err), out, err);
      return new Result(
          exitCode,
          readEnd(out, KEPT_OUTPUT),
          readEnd(err, KEPT_ERRORS),
          out.length() > KEPT_OUTPUT);
    } catch (IOException e) {
      throw new CheckoutException(
          ErrorCode.CHECKOUT_UNUSABLE,
          "Could not run " + program() + ": " + e + ". Check the temporary folder.");
    }
  }

  /** Runs it, and returns what it printed; any end but exit code 0 throws. */
  String output(String input) {
    Result result = run(input);
    if (result.exitCode() == null) {
      throw new CheckoutException(
          ErrorCode.TIMEOUT,
          program()
              + " was stopped after "
              + timeLimit.toSeconds()
              + " s. Raise its time limit if it needs longer.");
    }
    if (!result.succeeded()) {
      throw new CheckoutException(
          ErrorCode.STEP_FAILED,
          program() + " ended with code " + result.exitCode() + ". " + result.tail(500));
    }
    return result.output();
  }

  private Process start(File in, File out, File err) {
    List<String> resolved = new ArrayList<>(command);
    resolved.set(0, ProgramLookup.locate(program(), folder, environment));
    ProcessBuilder builder =
        new ProcessBuilder(resolved)
            .directory(folder.toFile())
            .redirectInput(in)
            .redirectOutput(out)
            .redirectError(err);
    // Inherited variables stay untouched, so that bytes outside the locale's charset survive.
    Map<String, String> inherited = builder.environment();
    inherited.keySet().removeIf(name -> !environment.containsKey(name));
    environment.forEach(
        (name, value) -> {
          if (!value.equals(System.getenv(name))) {
            inherited.put(name, value);
          }
        });
    try {
      return builder.start();
    } catch (IOException e) {
      throw new CheckoutException(
          ErrorCode.PROGRAM_MISSING, "Could not start " + program() + ": " + e.getMessage());
    }
  }

  private @Nullable Integer await(Process process, File out, File err) {
    long start = System.nanoTime();
    try (ProcessTree tree = new ProcessTree(process.toHandle())) {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        tree.noteDescendants();
        if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeLimit) >= 0) {
          return null;
        }
        if (out.length() + err.length() > MAX_OUTPUT) {
          throw new CheckoutException(
              ErrorCode.TOO_LARGE, program() + " was stopped because it printed more than 256 MB.");
        }
      }
      if (daemons) {
        tree.release();
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CheckoutException(
          ErrorCode.INTERRUPTED, "Interrupted while " + program() + " ran. Run again to go on.");
    }
  }

  private static String readEnd(File file, int limit) throws IOException {
    try (RandomAccessFile stream = new RandomAccessFile(file, "r")) {
      long length = stream.length();
      byte[] bytes = new byte[(int) Math.min(length, limit)];
      stream.seek(length - bytes.length);
      stream.readFully(bytes);
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }

  private String program() {
    return command.get(0);
  }

  /** Leaves out the environment and the arguments, which may hold secrets. */
  @Override
  public String toString() {
    return program();
  }
}
