package dev.prtriage.http;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** One request that a forge's webhook sent. */
public final class Delivery {
  private static final String FORM_FIELD = "payload=";
  private static final String HMAC = "HmacSHA256";

  private final Function<String, @Nullable String> headers;
  private final byte[] body;

  public Delivery(Function<String, @Nullable String> headers, byte[] body) {
    this.headers = Objects.requireNonNull(headers, "headers");
    this.body = Objects.requireNonNull(body, "body");
  }

  /** Returns a webhook's secret as a key, without the white space that files and shells add. */
  public static byte[] key(String secret) {
    if (Objects.requireNonNull(secret, "secret").isBlank()) {
      throw new IllegalArgumentException(
          "The webhook's secret is blank, so anyone could send a delivery. Set one on the forge, and pass the same here.");
    }
    return secret.strip().getBytes(StandardCharsets.UTF_8);
  }

  /** Returns the HMAC-SHA256 of the parts, one after another. */
  public static byte[] sign(byte[] key, byte[]... parts) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(key, HMAC));
      for (byte[] part : parts) {
        mac.update(part);
      }
      return mac.doFinal();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has " + HMAC, e);
    }
  }

  public static String hexSignature(byte[] key, byte[] signed) {
    return HexFormat.of().formatHex(sign(key, signed));
  }

  /** Returns a header, or "". Many servers hand over the names in lower case. */
  public String header(String name) {
    String value = headers.apply(name);
    return Objects.requireNonNullElse(
            value != null ? value : headers.apply(name.toLowerCase(Locale.ROOT)), "")
        .strip();
  }

  /** Throws unless the header is the proof. The time that it takes tells nothing of the proof. */
  public void require(String name, String proof) {
    if (!matches(header(name), proof)) {
      throw refusal(name);
    }
  }

  public static boolean matches(String given, String proof) {
    return MessageDigest.isEqual(
        given.getBytes(StandardCharsets.UTF_8), proof.getBytes(StandardCharsets.UTF_8));
  }

  public SecurityException refusal(String name) {
    return new SecurityException(
        header(name).isEmpty()
            ? "The delivery has no " + name + " header. Set the webhook's secret on the forge."
            : "The delivery's "
                + name
                + " header does not fit the secret. Use the secret that the forge has, and pass the body's bytes as they arrived.");
  }

  /** Returns the event's bytes. A webhook whose content type is a form sends them as one field. */
  public byte[] payload() {
    String text = new String(body, StandardCharsets.UTF_8);
    try {
      return text.startsWith(FORM_FIELD)
          ? URLDecoder.decode(text.substring(FORM_FIELD.length()), StandardCharsets.UTF_8)
              .getBytes(StandardCharsets.UTF_8)
          : body;
    } catch (IllegalArgumentException noForm) {
      return body; // It must get as far as the check of its signature.
    }
  }

  public ApiJson event() {
    return ApiJson.parse(payload());
  }
}
