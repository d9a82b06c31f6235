package dev.prtriage.cli;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.forge.ForgeException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Words an exception as its cause and its remedy. */
final class Errors {
  private Errors() {}

  static String describe(Throwable thrown) {
    String message = thrown.getMessage();
    if (thrown instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx2g or java -Xmx2g -jar.";
    }
    boolean explained =
        thrown instanceof IllegalArgumentException
            || thrown instanceof IllegalStateException
            || thrown instanceof UncheckedIOException
            || thrown instanceof CheckoutException
            || thrown instanceof ForgeException;
    return explained && message != null
        ? message
        : "Unexpected " + thrown + ". Set PR_TRIAGE_DEBUG=1 for the stack trace, and report it.";
  }

  /** Returns whether the reader of our output, such as {@code head}, has had enough. */
  static boolean isClosedPipe(Throwable thrown) {
    return thrown.getCause() instanceof IOException cause
        && String.valueOf(cause.getMessage()).contains("Broken pipe");
  }

  static String stackTrace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }

  /** Returns the failure of a file operation; the verb is "read" or "write". */
  static UncheckedIOException ofFile(String verb, Path file, IOException cause) {
    String why = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      why = "it or its folder does not exist";
    } else if (cause instanceof AccessDeniedException) {
      why = "permission is denied";
    }
    return new UncheckedIOException(
        "Cannot " + verb + " " + file + ": " + why + ". Check the path.", cause);
  }
}
