package dev.errorstarter.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.errorstarter.internal.json.JsonEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.util.StreamUtils;

/**
 * An error response of another service, whichever client received it.
 *
 * @param request names the call, for the log
 * @param members the problem, from a transport that has no body to parse; else null
 */
@SuppressWarnings("ArrayRecordComponent") // only carried, never compared
public record RemoteResponse(
    String request,
    int status,
    HttpHeaders headers,
    byte[] body,
    @Nullable Map<String, ?> members) {
  /** How much of a body is read. */
  public static final int MAX_BYTES = 256 * 1024;

  public static final String UNKNOWN_REQUEST = "Another service";

  public RemoteResponse(String request, int status, HttpHeaders headers, byte[] body) {
    this(request, status, headers, body, null);
  }

  /** Reads a response of a blocking client. */
  public static RemoteResponse read(HttpMethod method, URI url, ClientHttpResponse response)
      throws IOException {
    return new RemoteResponse(
        describe(method, url),
        response.getStatusCode().value(),
        response.getHeaders(),
        readStartOfBody(response));
  }

  /** Leaves out the query and the user info, where credentials may stand. */
  public static String describe(HttpMethod method, URI url) {
    String authority = requireNonNullElse(url.getRawAuthority(), "");
    return method
        + " "
        + (url.getScheme() != null ? url.getScheme() + "://" : "")
        + authority.substring(authority.lastIndexOf('@') + 1)
        + requireNonNullElse(url.getRawPath(), "");
  }

  /** Returns the start of the body as text, or the members as such a body would have them. */
  public String text() {
    if (members != null) {
      return new String(JsonEncoder.encode(members), UTF_8);
    }
    String text = new String(body, 0, Math.min(body.length, MAX_BYTES), charset());
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private Charset charset() {
    try {
      MediaType type = headers.getContentType();
      return type != null ? requireNonNullElse(type.getCharset(), UTF_8) : UTF_8;
    } catch (IllegalArgumentException malformed) {
      return UTF_8;
    }
  }

  private static byte[] readStartOfBody(ClientHttpResponse response) {
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    try {
      InputStream body = response.getBody();
      if (StreamUtils.copyRange(body, start, 0, MAX_BYTES - 1L) == MAX_BYTES) {
        // Closing the response would first read the body to its end.
        body.close();
      }
      return start.toByteArray();
    } catch (IOException | RuntimeException brokeOff) {
      return start.toByteArray();
    }
  }
}
