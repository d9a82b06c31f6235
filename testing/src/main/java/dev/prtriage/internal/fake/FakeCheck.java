package dev.prtriage.internal.fake;

import dev.prtriage.forge.CheckOutput;
import dev.prtriage.forge.CheckRun;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** One attempt of a job on one commit. */
public final class FakeCheck {
  public final long id;
  public final String name;
  public final String commit;
  public final Instant startedAt;
  public CheckRun.Result result;
  public String workflow = "CI";
  public String summary = "";
  public String log = "";
  public boolean skipped;

  /** Whether it holds for every head, and not for its commit alone. */
  public boolean standing;

  /** The number of its workflow run on GitHub. Each check has one of its own at first. */
  public long run;

  public String text = "";
  public final List<CheckOutput.CheckAnnotation> annotations = new ArrayList<>();

  FakeCheck(long id, String name, String commit, CheckRun.Result result, Instant startedAt) {
    this.id = id;
    this.run = id;
    this.name = name;
    this.commit = commit;
    this.result = result;
    this.startedAt = startedAt;
  }
}
