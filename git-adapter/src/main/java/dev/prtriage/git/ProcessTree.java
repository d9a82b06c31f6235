package dev.prtriage.git;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** A process and all that it starts. Closing it, or the end of the JVM, stops them. */
final class ProcessTree implements AutoCloseable {
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** Remembered, because a process whose parent has ended is nobody's descendant. */
  private final Set<ProcessHandle> members = ConcurrentHashMap.newKeySet();

  private final ProcessHandle root;
  private final Thread onShutdown = new Thread(this::stop, "pr-triage-stop-children");

  ProcessTree(ProcessHandle root) {
    this.root = root;
    members.add(root);
    try {
      Runtime.getRuntime().addShutdownHook(onShutdown);
    } catch (IllegalStateException expected) {
      // The JVM is ending already; close() still stops the tree.
    }
  }

  void noteDescendants() {
    members.removeIf(member -> !member.isAlive());
    List<ProcessHandle> tops =
        members.stream()
            .filter(member -> member.parent().filter(members::contains).isEmpty())
            .toList();
    tops.forEach(top -> top.descendants().forEach(members::add));
  }

  /** Lets the processes that are still running outlive this object. */
  void release() {
    members.clear();
  }

  @Override
  public void close() {
    stop();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException expected) {
      // The JVM is ending, and runs the hook.
    }
  }

  /** Terminates gently first, so that git removes its lock files, and then kills. */
  private void stop() {
    noteDescendants();
    if (members.contains(root)) {
      root.destroy();
    }
    members.forEach(ProcessHandle::destroy);
    awaitEnd();
    noteDescendants();
    members.forEach(ProcessHandle::destroyForcibly);
    awaitEnd();
  }

  private void awaitEnd() {
    boolean interrupted = Thread.interrupted();
    long start = System.nanoTime();
    while (members.stream().anyMatch(ProcessHandle::isAlive)
        && System.nanoTime() - start < GRACE.toNanos()) {
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
