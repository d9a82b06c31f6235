package dev.prtriage.github;

import dev.prtriage.http.ApiJson;
import dev.prtriage.http.Delivery;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Tells which pull request to read again when a GitHub webhook calls. Immutable.
 *
 * <pre>{@code
 * GitHubWebhook webhook = GitHubWebhook.withSecret(secret);
 * webhook.pullRequest(request::getHeader, body).ifPresent(queue::add);
 * }</pre>
 *
 * @since 0.3.0
 */
public final class GitHubWebhook {
  private final byte[] key;

  private GitHubWebhook(byte[] key) {
    this.key = key;
  }

  /**
   * Takes the secret that the webhook has on GitHub.
   *
   * @throws IllegalArgumentException if it is blank
   */
  public static GitHubWebhook withSecret(String secret) {
    return new GitHubWebhook(Delivery.key(secret));
  }

  /**
   * Verifies a delivery, and returns its pull request; empty for an event that names no single one.
   *
   * @param headers gives a header's value by its name, or null
   * @param body the request's bytes, as they arrived
   * @throws SecurityException if the delivery was not made with the secret
   * @throws IllegalArgumentException if its body is no event
   */
  public Optional<PrRef> pullRequest(Function<String, @Nullable String> headers, byte[] body) {
    Delivery delivery = new Delivery(headers, body);
    delivery.require("X-Hub-Signature-256", "sha256=" + Delivery.hexSignature(key, body));
    ApiJson event = delivery.event();
    return ActionsJob.fromEvent(event)
        .map(
            number ->
                RepoRef.parse(GitHub.NAME + ":" + event.get("repository").get("html_url").text())
                    .pullRequest(number));
  }
}
