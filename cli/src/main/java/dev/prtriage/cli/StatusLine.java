package dev.prtriage.cli;

import java.io.PrintStream;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A spinner on the terminal's last line. It appears only once the work has taken a moment. */
final class StatusLine {
  private static final String FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
  private static final String ERASE = "\r\033[K";
  private static final long DELAY_MILLIS = 400;
  private static final long FRAME_MILLIS = 120;

  private final PrintStream err;
  private final int width;
  private @Nullable Thread painter;
  private volatile String activity = "";
  private boolean painted;
  private String lastStep = "";

  StatusLine(PrintStream err, int width) {
    this.err = err;
    this.width = width;
  }

  synchronized void show(String activity) {
    hide();
    update(activity);
    painter = new Thread(this::spin, "pr-triage progress");
    painter.setDaemon(true);
    painter.start();
  }

  void update(String activity) {
    this.activity = Style.oneLine(activity);
  }

  synchronized void hide() {
    painter = null;
    if (painted) {
      painted = false;
      err.print(ERASE);
      err.flush();
    }
  }

  synchronized boolean isNews(String step) {
    boolean news = !step.isBlank() && !step.equals(lastStep);
    lastStep = step;
    return news;
  }

  private void spin() {
    long start = System.nanoTime();
    try {
      Thread.sleep(DELAY_MILLIS);
      for (int frame = 0; ; frame++) {
        long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
        String time = seconds < 3 ? "" : " (" + seconds + " s)";
        if (!paint(FRAMES.charAt(frame % FRAMES.length()) + " " + activity + time)) {
          return;
        }
        Thread.sleep(FRAME_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean paint(String line) {
    if (!Thread.currentThread().equals(painter)) {
      return false;
    }
    // A line that wrapped could not be erased.
    err.print(ERASE + line.substring(0, Math.min(line.length(), width - 1)));
    err.flush();
    painted = true;
    return true;
  }
}
