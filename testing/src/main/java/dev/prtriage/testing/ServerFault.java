package dev.prtriage.testing;

/**
 * A way in which a request goes wrong, for {@link ForgeContract.FullFixture#failRequests}.
 *
 * @since 0.3.0
 */
public enum ServerFault {
  /** It is not carried out, and is answered with a proxy's 502 page. */
  BAD_GATEWAY,
  /** It is not carried out, and the connection closes with no answer. */
  DROPPED_CONNECTION,
  /** It is carried out, and the connection closes in the middle of the answer. */
  CUT_ANSWER,
  /** It is refused as too quick, as by a 429 with {@code Retry-After: 2}. */
  RATE_LIMIT,
  /** It is refused with a 401. */
  BAD_TOKEN,
  /** It is not carried out, and is answered with a 200 and a sign-in page in HTML. */
  LOGIN_PAGE
}
