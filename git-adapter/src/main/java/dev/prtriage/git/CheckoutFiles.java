package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads and writes by paths that may come from comment text, and keeps them inside the checkout.
 */
final class CheckoutFiles {
  /** Includes the spellings that Windows and macOS treat as the same folder. */
  private static final Pattern GIT_FOLDER = Pattern.compile("(?i)(\\.git|git~1)[. ]*+(:.*)?");

  private final Path root;

  CheckoutFiles(Path root) {
    this.root = root;
  }

  Optional<byte[]> read(String path) {
    Path file = resolve(path);
    try {
      return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
    } catch (IOException e) {
      throw failure("read " + path, e);
    }
  }

  void write(String path, byte[] content) {
    Path file = resolve(path);
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, content);
    } catch (IOException e) {
      throw failure("write " + path, e);
    }
  }

  static CheckoutException failure(String action, Exception cause) {
    String remedy =
        cause instanceof InvalidPathException
            ? " If the name is not ASCII, run Java in a UTF-8 locale."
            : "";
    return new CheckoutException(
        ErrorCode.CHECKOUT_UNUSABLE, "Could not " + action + ": " + cause + "." + remedy);
  }

  private Path resolve(String path) {
    Path file = root;
    for (String name : path.split("/", -1)) {
      Path parent = file;
      try {
        file = parent.resolve(name);
      } catch (InvalidPathException e) {
        throw failure("use the path " + PlainText.oneLine(path, 200), e);
      }
      if (name.equals("..") || !parent.equals(file.getParent())) {
        throw refusal(path, "is not a path inside the checkout");
      }
      if (GIT_FOLDER.matcher(PlainText.clean(name)).matches()) {
        throw refusal(path, "is inside .git");
      }
      if (Files.isSymbolicLink(file)) {
        throw refusal(path, "leads through a symbolic link");
      }
    }
    return file;
  }

  private static CheckoutException refusal(String path, String why) {
    return new CheckoutException(
        ErrorCode.REFUSED, PlainText.oneLine(path, 200) + " " + why + ", so it is left alone.");
  }
}
