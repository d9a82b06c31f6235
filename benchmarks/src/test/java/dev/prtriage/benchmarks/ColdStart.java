package dev.prtriage.benchmarks;

import com.squareup.moshi.Moshi;
import dev.prtriage.Triage;
import dev.prtriage.benchmarks.forge.LoopbackTls;
import dev.prtriage.benchmarks.forge.SlowForge;
import dev.prtriage.benchmarks.input.Shape;
import dev.prtriage.fake.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;

/**
 * Times a new JVM up to its first result, against one that only sends the same first query and
 * reads the answer. Both use TLS, as a real forge demands, and the forge adds no delay.
 */
final class ColdStart {
  private static final int RUNS = 11;

  private ColdStart() {}

  static void measure() throws IOException, GeneralSecurityException {
    LoopbackTls tls = new LoopbackTls();
    Path trustStore = Files.createTempFile("trust", ".jks");
    Path archive = Path.of(trustStore + ".jsa");
    try (SlowForge forge = new SlowForge(Dialect.GITHUB, Shape.TYPICAL, tls.serverSockets())) {
      tls.writeTrustStore(trustStore);
      NewJvm jvm =
          new NewJvm(forge.environment(), List.of("-Djavax.net.ssl.trustStore=" + trustStore));
      compare(forge, jvm);
      withArchive(forge.ref().shortForm(), jvm, archive);
    } finally {
      Files.delete(trustStore);
      Files.deleteIfExists(archive);
    }
  }

  private static void compare(SlowForge forge, NewJvm jvm) {
    String ref = forge.ref().shortForm();
    String query = forge.trafficOf(() -> jvm.run(FirstRun.class, ref)).calls().get(0).body();
    List<Double> ours = new ArrayList<>();
    List<Double> bare = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      ours.add(millisToResult(jvm, FirstRun.class, ref));
      bare.add(millisToResult(jvm, BareCall.class, query));
    }
    Figures.print(
        "  %.0f ms, bare call %.0f ms: %.2f times",
        Figures.median(ours), Figures.median(bare), Figures.median(ours) / Figures.median(bare));
  }

  private static void withArchive(String ref, NewJvm jvm, Path archive) {
    jvm.with("-XX:ArchiveClassesAtExit=" + archive).run(FirstRun.class, ref);
    NewJvm tuned = jvm.with("-XX:SharedArchiveFile=" + archive).with("-XX:TieredStopAtLevel=1");
    List<Double> millis =
        Stream.generate(() -> millisToResult(tuned, FirstRun.class, ref)).limit(RUNS).toList();
    Figures.print(
        "  with a class archive and only the quick compiler: %.0f ms", Figures.median(millis));
  }

  private static double millisToResult(NewJvm jvm, Class<?> program, String argument) {
    long start = System.currentTimeMillis();
    return (double) (Long.parseLong(jvm.run(program, argument)) - start);
  }

  private static void finish() {
    System.out.println(System.currentTimeMillis());
    System.exit(0);
  }

  static final class FirstRun {
    private FirstRun() {}

    public static void main(String[] args) {
      Figures.complete(Triage.run(args[0]));
      finish();
    }
  }

  static final class BareCall {
    private BareCall() {}

    public static void main(String[] args) throws IOException {
      Request request =
          new Request.Builder()
              .url(System.getenv("GITHUB_GRAPHQL_URL"))
              .post(RequestBody.create(args[0], MediaType.get("application/json")))
              .build();
      try (Response response = new OkHttpClient().newCall(request).execute()) {
        Object answer =
            new Moshi.Builder().build().adapter(Object.class).fromJson(response.body().source());
        Objects.requireNonNull(((Map<?, ?>) answer).get("data"));
      }
      finish();
    }
  }
}
