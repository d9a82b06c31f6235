package dev.prtriage.fake.merge;

import dev.prtriage.forge.CheckRun;
import java.time.Instant;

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

  FakeCheck(long id, String name, String commit, CheckRun.Result result, Instant startedAt) {
    this.id = id;
    this.name = name;
    this.commit = commit;
    this.result = result;
    this.startedAt = startedAt;
  }
}
