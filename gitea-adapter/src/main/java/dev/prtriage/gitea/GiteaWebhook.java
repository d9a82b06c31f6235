package dev.prtriage.gitea;

import dev.prtriage.http.ApiJson;
import dev.prtriage.http.Delivery;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Tells which pull request to read again when a Gitea webhook calls. Immutable.
 *
 * <pre>{@code
 * GiteaWebhook webhook = GiteaWebhook.withSecret(secret);
 * webhook.pullRequest(request::getHeader, body).ifPresent(queue::add);
 * }</pre>
 *
 * @since 0.3.0
 */
public final class GiteaWebhook {
  private final byte[] key;

  private GiteaWebhook(byte[] key) {
    this.key = key;
  }

  /**
   * Takes the secret that the webhook has on Gitea.
   *
   * @throws IllegalArgumentException if it is blank
   */
  public static GiteaWebhook withSecret(String secret) {
    return new GiteaWebhook(Delivery.key(secret));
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
    // Gitea signs the event, and not the form around it.
    delivery.require("X-Gitea-Signature", Delivery.hexSignature(key, delivery.payload()));
    ApiJson event = delivery.event();
    ApiJson pull =
        event.get("issue").get("pull_request").isPresent()
            ? event.get("issue")
            : event.get("pull_request");
    return Optional.ofNullable(pull.get("number").intOrNull())
        .map(
            number ->
                RepoRef.parse(Gitea.NAME + ":" + event.get("repository").get("html_url").text())
                    .pullRequest(number));
  }
}
