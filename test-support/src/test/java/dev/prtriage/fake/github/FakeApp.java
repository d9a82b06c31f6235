package dev.prtriage.fake.github;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Clock;
import java.util.Arrays;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicInteger;
import okhttp3.Interceptor;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;

/** GitHub's sign-in for an app that is installed on acme's repositories. Other requests pass. */
public final class FakeApp implements Interceptor {
  public static final String ID = "4711";

  private static final int PKCS8_WRAPPER = 26;
  private static final KeyPair KEYS = generate();

  public final AtomicInteger tokensGiven = new AtomicInteger();
  private final Clock clock;

  public FakeApp(Clock clock) {
    this.clock = clock;
  }

  /** Returns the key as GitHub hands it out, in PKCS#1. */
  public static String key() {
    byte[] pkcs8 = KEYS.getPrivate().getEncoded();
    return pem("RSA PRIVATE KEY", Arrays.copyOfRange(pkcs8, PKCS8_WRAPPER, pkcs8.length));
  }

  public static String keyInPkcs8() {
    return pem("PRIVATE KEY", KEYS.getPrivate().getEncoded());
  }

  @Override
  public Response intercept(Chain chain) throws IOException {
    Request request = chain.request();
    String route = request.method() + " " + request.url().encodedPath();
    if (!route.matches("GET .*/installation|POST .*/app/installations/7/access_tokens")) {
      return chain.proceed(request);
    }
    if (!isValid(String.valueOf(request.header("Authorization")).replace("Bearer ", ""))) {
      return answer(
          request, 401, new JsonObject().put("message", "A JSON web token could not be decoded"));
    }
    if (route.startsWith("GET")) {
      return answer(
          request, route.contains("/repos/acme/") ? 200 : 404, new JsonObject().put("id", 7));
    }
    tokensGiven.incrementAndGet();
    return answer(
        request,
        201,
        new JsonObject()
            .put("token", FakeForge.TOKEN)
            .put("expires_at", clock.instant().plusSeconds(3600)));
  }

  private boolean isValid(String jwt) {
    String[] parts = jwt.split("\\.", -1);
    Json claims = Json.parse(Base64.getUrlDecoder().decode(parts[1]));
    long now = clock.instant().getEpochSecond();
    long life = claims.get("exp").longValue() - now;
    try {
      Signature signature = Signature.getInstance("SHA256withRSA");
      signature.initVerify(KEYS.getPublic());
      signature.update((parts[0] + "." + parts[1]).getBytes(StandardCharsets.UTF_8));
      return signature.verify(Base64.getUrlDecoder().decode(parts[2]))
          && claims.get("iss").text().equals(ID)
          && claims.get("iat").longValue() <= now
          && life > 0
          && life <= 600;
    } catch (GeneralSecurityException e) {
      return false;
    }
  }

  private static Response answer(Request request, int status, JsonObject body) {
    return new Response.Builder()
        .request(request)
        .protocol(Protocol.HTTP_1_1)
        .code(status)
        .message("")
        .body(ResponseBody.create(body.toLine(), null))
        .build();
  }

  private static String pem(String label, byte[] der) {
    return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
        .formatted(label, Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der));
  }

  private static KeyPair generate() {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(2048);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
