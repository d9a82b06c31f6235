package dev.prtriage.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;

/** How long a silent server is waited for. */
class SilenceTest {
  private final List<Integer> seconds = new CopyOnWriteArrayList<>();
  private final OkHttpClient.Builder client =
      new OkHttpClient.Builder()
          .addInterceptor(
              chain -> {
                seconds.add(chain.readTimeoutMillis() / 1000);
                return chain.proceed(chain.request());
              });

  @Test
  void aSecondReadAndAnyWriteOutlastTheForgesOwnMinute() {
    try (Server server = new Server(client.build())) {
      server.answers(Server.status(502), Server.ok(), Server.ok());

      server.read();
      server.write();
    }

    assertThat(seconds).containsExactly(20, 70, 70);
  }

  @Test
  void theUsersOwnReadTimeoutIsKept() {
    try (Server server = new Server(client.readTimeout(Duration.ofSeconds(5)).build())) {
      server.answers(Server.ok());

      server.write();
    }

    assertThat(seconds).containsExactly(5);
  }
}
