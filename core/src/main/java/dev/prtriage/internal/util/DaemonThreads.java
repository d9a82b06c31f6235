package dev.prtriage.internal.util;

import java.util.concurrent.ThreadFactory;

/** Makes threads that never keep the user's JVM alive. */
public record DaemonThreads(String name) implements ThreadFactory {
  @Override
  public Thread newThread(Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
