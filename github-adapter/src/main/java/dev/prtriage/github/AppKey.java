package dev.prtriage.github;

import dev.prtriage.http.ApiFields;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A GitHub App's id and private key, with which it proves who it is. */
final class AppKey {
  private static final Pattern PEM =
      Pattern.compile("-----BEGIN (RSA )?PRIVATE KEY-----([^-]++)-----END ");

  /** The DER of PKCS#8's version, 0, and of its algorithm, RSA. */
  private static final byte[] VERSION_AND_RSA =
      HexFormat.of().parseHex("020100300d06092a864886f70d0101010500");

  private static final byte SEQUENCE = 0x30;
  private static final byte OCTET_STRING = 0x04;
  private static final byte TWO_BYTES_OF_LENGTH = (byte) 0x82;

  // GitHub takes ten minutes at most, and its clock may differ from ours.
  private static final int SECONDS_BEFORE = 60;
  private static final int SECONDS_AFTER = 8 * 60;

  private final String id;
  private final PrivateKey key;

  AppKey(String id, String pem) {
    if (!id.strip().matches("[\\w.-]{1,64}")) {
      throw new IllegalArgumentException(
          "The app's id is malformed. Pass the App ID or the Client ID from its settings, and then the key.");
    }
    this.id = id.strip();
    this.key = read(pem);
  }

  String id() {
    return id;
  }

  /** Returns a JSON Web Token that is valid for the next few minutes. */
  String jwt(Instant now) {
    ApiFields claims =
        new ApiFields()
            .put("iat", now.getEpochSecond() - SECONDS_BEFORE)
            .put("exp", now.getEpochSecond() + SECONDS_AFTER)
            .put("iss", id.matches("\\d{1,18}") ? Long.valueOf(id) : id);
    String signed =
        encode(new ApiFields().put("alg", "RS256").put("typ", "JWT")) + "." + encode(claims);
    try {
      Signature signature = Signature.getInstance("SHA256withRSA");
      signature.initSign(key);
      signature.update(signed.getBytes(StandardCharsets.UTF_8));
      return signed + "." + encode(signature.sign());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("The app's key cannot sign.", e);
    }
  }

  private static String encode(ApiFields json) {
    return encode(json.toLine().getBytes(StandardCharsets.UTF_8));
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  private static PrivateKey read(String pem) {
    // An environment variable often holds its line breaks as the two characters \n.
    Matcher parts = PEM.matcher(pem.replace("\\n", "\n").replace("\\r", ""));
    if (!parts.find()) {
      throw new IllegalArgumentException(
          "The app's key is not in PEM form, or is encrypted. Pass the whole text of the .pem file that GitHub gave you, not its name.");
    }
    try {
      byte[] der = Base64.getMimeDecoder().decode(parts.group(2));
      return KeyFactory.getInstance("RSA")
          .generatePrivate(new PKCS8EncodedKeySpec(parts.group(1) == null ? der : toPkcs8(der)));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The app's key is damaged, or is no RSA key. Generate a new one in the app's settings.",
          e);
    }
  }

  /** GitHub hands out PKCS#1, and Java reads only PKCS#8, which is the same key in a wrapper. */
  private static byte[] toPkcs8(byte[] pkcs1) {
    byte[] key = element(OCTET_STRING, pkcs1);
    return element(
        SEQUENCE,
        ByteBuffer.allocate(VERSION_AND_RSA.length + key.length)
            .put(VERSION_AND_RSA)
            .put(key)
            .array());
  }

  private static byte[] element(byte tag, byte[] content) {
    return ByteBuffer.allocate(4 + content.length)
        .put(tag)
        .put(TWO_BYTES_OF_LENGTH)
        .putShort((short) content.length)
        .put(content)
        .array();
  }
}
