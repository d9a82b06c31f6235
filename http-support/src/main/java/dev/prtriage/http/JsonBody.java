package dev.prtriage.http;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import okio.BufferedSink;
import org.jspecify.annotations.Nullable;

/** A request's body. OkHttp never sends a one-shot body twice, whatever the server answers. */
final class JsonBody extends RequestBody {
  private static final MediaType JSON = MediaType.get("application/json; charset=utf-8");

  private final byte[] bytes;
  private final boolean oneShot;

  JsonBody(String json, boolean oneShot) {
    this.bytes = json.getBytes(StandardCharsets.UTF_8);
    this.oneShot = oneShot;
  }

  @Override
  public @Nullable MediaType contentType() {
    return bytes.length == 0 ? null : JSON;
  }

  @Override
  public long contentLength() {
    return bytes.length;
  }

  @Override
  public void writeTo(BufferedSink sink) throws IOException {
    sink.write(bytes);
  }

  @Override
  public boolean isOneShot() {
    return oneShot;
  }
}
