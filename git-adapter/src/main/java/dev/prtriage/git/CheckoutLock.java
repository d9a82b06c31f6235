package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.model.ErrorCode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a second call out of a checkout. The system lifts it when its process ends, so it is never
 * stale.
 */
final class CheckoutLock implements AutoCloseable {
  /**
   * Closing any channel to a file would drop this process's lock, so threads are kept out before
   * they open one.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private @Nullable FileChannel channel;

  CheckoutLock(Path folder) {
    this.folder = folder;
    if (!HELD.add(folder)) {
      throw busy();
    }
    try {
      channel =
          FileChannel.open(
              Files.createDirectories(folder).resolve("lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        close();
        throw busy();
      }
    } catch (IOException e) {
      close();
      throw CheckoutFiles.failure("lock " + folder, e);
    }
  }

  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException expected) {
      // Nothing was written, and the lock goes with the descriptor.
    } finally {
      HELD.remove(folder);
    }
  }

  private static CheckoutException busy() {
    return new CheckoutException(
        ErrorCode.CHECKOUT_UNUSABLE,
        "Another call is working in this checkout. Wait for it, or use another clone.");
  }
}
