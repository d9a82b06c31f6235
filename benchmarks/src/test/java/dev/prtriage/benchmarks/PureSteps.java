package dev.prtriage.benchmarks;

import com.squareup.moshi.JsonReader;
import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.benchmarks.input.Generator;
import dev.prtriage.benchmarks.input.Shape;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import okio.Buffer;
import org.commonmark.parser.Parser;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/** From a saved snapshot to its result, against only reading its JSON and parsing its comments. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(PureSteps.PULL_REQUESTS)
@Warmup(iterations = 13, time = 1)
@Measurement(iterations = 6, time = 1)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class PureSteps {
  /** Several, so that the processor cannot learn one by heart. */
  static final int PULL_REQUESTS = 20;

  @Param({"false", "true"})
  public boolean withCode;

  private final TriageClient client = Triage.builder().environment(Map.of()).build();
  private final Parser markdown = Parser.builder().build();
  private final List<String> documents = new ArrayList<>();
  private final List<String> bodies = new ArrayList<>();

  @Setup
  public void generate() {
    for (int seed = 0; seed < PULL_REQUESTS; seed++) {
      Snapshot full = Generator.snapshot(Shape.TYPICAL, seed);
      documents.add(
          (withCode ? full : full.toBuilder().code(Code.builder().build()).build()).toJson());
      comments(full).forEach(comment -> bodies.add(comment.body()));
    }
  }

  @Benchmark
  public void triage(Blackhole sink) {
    for (String document : documents) {
      sink.consume(Figures.complete(client.replay(Snapshot.fromJson(document))));
    }
  }

  @Benchmark
  public void bare(Blackhole sink) throws IOException {
    for (String document : documents) {
      sink.consume(JsonReader.of(new Buffer().writeUtf8(document)).readJsonValue());
    }
    for (String body : bodies) {
      sink.consume(markdown.parse(body));
    }
  }

  static void measure() throws RunnerException {
    Map<String, Result<?>> results = new HashMap<>();
    for (RunResult run : Figures.jmh(PureSteps.class)) {
      results.put(
          run.getPrimaryResult().getLabel() + run.getParams().getParam("withCode"),
          run.getPrimaryResult());
    }
    for (boolean withCode : List.of(false, true)) {
      Result<?> ours = results.get("triage" + withCode);
      Result<?> bare = results.get("bare" + withCode);
      Figures.print(
          "  %s the code: %s, bare read and parse %s: %.1f times",
          withCode ? "with" : "without", ours, bare, ours.getScore() / bare.getScore());
    }
  }

  private static List<Comment> comments(Snapshot snapshot) {
    List<Comment> comments = new ArrayList<>(snapshot.reviews());
    comments.addAll(snapshot.conversation());
    for (ReviewThread thread : snapshot.threads()) {
      comments.add(thread.root());
      comments.addAll(thread.replies());
    }
    return comments;
  }
}
