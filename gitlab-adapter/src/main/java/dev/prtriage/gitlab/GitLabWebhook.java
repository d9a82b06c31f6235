package dev.prtriage.gitlab;

import dev.prtriage.http.ApiJson;
import dev.prtriage.http.Delivery;
import dev.prtriage.model.PrRef;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which merge request to read again when a GitLab webhook calls. Immutable.
 *
 * <pre>{@code
 * GitLabWebhook webhook = GitLabWebhook.withSecret(secret);
 * webhook.pullRequest(request::getHeader, body).ifPresent(queue::add);
 * }</pre>
 *
 * @since 0.3.0
 */
public final class GitLabWebhook {
  private static final String SIGNING_TOKEN = "whsec_";
  private static final String SIGNATURE = "webhook-signature";

  private final byte[] key;
  private final boolean signed;

  private GitLabWebhook(byte[] key, boolean signed) {
    this.key = key;
    this.signed = signed;
  }

  /**
   * Takes the webhook's signing token, which starts with {@code whsec_}, or else its secret token.
   * GitLab sends a secret token as it is, so receive that over HTTPS only.
   *
   * @throws IllegalArgumentException if it is blank, or a malformed signing token
   */
  public static GitLabWebhook withSecret(String secret) {
    byte[] key = Delivery.key(secret);
    if (!secret.strip().startsWith(SIGNING_TOKEN)) {
      return new GitLabWebhook(key, false);
    }
    String encoded = secret.strip().substring(SIGNING_TOKEN.length());
    if (!encoded.matches("[A-Za-z0-9+/]{43}=?")) {
      throw new IllegalArgumentException(
          "The signing token is not whsec_ and 32 bytes in Base64. Copy it again.");
    }
    return new GitLabWebhook(Base64.getDecoder().decode(encoded), true);
  }

  /**
   * Verifies a delivery, and returns its merge request; empty for an event that names no single
   * one.
   *
   * @param headers gives a header's value by its name, or null
   * @param body the request's bytes, as they arrived
   * @throws SecurityException if the delivery was not made with the secret
   * @throws IllegalArgumentException if its body is no event
   */
  public Optional<PrRef> pullRequest(Function<String, @Nullable String> headers, byte[] body) {
    Delivery delivery = new Delivery(headers, body);
    if (signed) {
      requireSignature(delivery, body);
    } else {
      delivery.require("X-Gitlab-Token", new String(key, StandardCharsets.UTF_8));
    }
    ApiJson event = delivery.event();
    ApiJson request =
        event.get(
            event.get("object_kind").text("").equals("merge_request")
                ? "object_attributes"
                : "merge_request");
    // Its own address comes first, since the project of a pipeline may be a fork.
    String inProject = event.get("project").get("web_url").text("") + "/-/merge_requests/";
    return Optional.ofNullable(request.get("iid").intOrNull())
        .map(iid -> PrRef.parse(request.get("url").text(inProject + iid)));
  }

  /** Its age is not checked: a delivery that comes again only asks for one more read. */
  private void requireSignature(Delivery delivery, byte[] body) {
    String prefix =
        delivery.header("webhook-id") + "." + delivery.header("webhook-timestamp") + ".";
    String proof =
        "v1,"
            + Base64.getEncoder()
                .encodeToString(Delivery.sign(key, prefix.getBytes(StandardCharsets.UTF_8), body));
    if (Stream.of(delivery.header(SIGNATURE).split(" "))
        .noneMatch(given -> Delivery.matches(given, proof))) {
      throw delivery.refusal(SIGNATURE);
    }
  }
}
