package dev.errorstarter.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpHeaders;
import tools.jackson.databind.JsonNode;

/**
 * A response, read from a plain socket: an HTTP client would refuse to send the malformed requests.
 *
 * @param whole false if the transfer broke before the body's end
 */
public record Reply(int status, HttpHeaders headers, String body, boolean whole) {
  public static Reply to(int port, String request, String body, String... headers) {
    try (Socket socket = send(port, request, body, headers)) {
      return read(socket, request.startsWith("HEAD"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Reads the response to a request that was sent on this socket. */
  public static Reply read(Socket socket, boolean head) throws IOException {
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    try {
      byte[] buffer = new byte[1 << 16];
      int count;
      while (!isComplete(received.toString(ISO_8859_1), head)
          && (count = socket.getInputStream().read(buffer)) >= 0) {
        received.write(buffer, 0, count);
      }
    } catch (SocketException reset) {
      assertThat(received.size()).as("bytes before the reset").isPositive();
    }
    return parse(received.toString(ISO_8859_1), head);
  }

  /** Sends a request. A body is JSON unless a header says otherwise. */
  public static Socket send(int port, String request, String body, String... headers)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of(request + " HTTP/1.1", "Host: 127.0.0.1:" + port));
    lines.addAll(List.of(headers));
    if (body != null) {
      lines.add("Content-Length: " + body.getBytes(UTF_8).length);
      if (lines.stream().noneMatch(line -> line.startsWith("Content-Type"))) {
        lines.add("Content-Type: application/json");
      }
    }
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(20_000);
    socket
        .getOutputStream()
        .write(
            (String.join("\r\n", lines) + "\r\n\r\n" + (body != null ? body : "")).getBytes(UTF_8));
    return socket;
  }

  /** Returns the body, which must be a valid problem with the response's status. */
  public JsonNode problem() {
    assertThat(header("Content-Type"))
        .as("type of a %s with %s", status, body)
        .isEqualTo("application/problem+json");
    JsonNode problem = Json.validProblem(body);
    assertThat(problem.get("status").intValue()).isEqualTo(status);
    return problem;
  }

  /** Asserts the status, and the members that a YAML map names. A null there means "absent". */
  public Reply is(int expectedStatus, String members) {
    assertThat(status).as(body).isEqualTo(expectedStatus);
    Json.assertMembers(problem(), Json.yaml(members));
    return this;
  }

  public String header(String name) {
    return headers.containsHeader(name) ? String.join(", ", headers.get(name)) : null;
  }

  /** The connection is kept alive: without that, a server need not say where a body ends. */
  private static boolean isComplete(String raw, boolean head) {
    return raw.contains("\r\n\r\n") && parse(raw, head).whole();
  }

  private static Reply parse(String raw, boolean head) {
    assertThat(raw).as("a response").contains("\r\n\r\n");
    String[] parts = raw.split("\r\n\r\n", 2);
    HttpHeaders headers = new HttpHeaders();
    parts[0]
        .lines()
        .skip(1)
        .map(line -> line.split(": ?", 2))
        .forEach(header -> headers.add(header[0], header[1]));
    String body = parts[1];
    boolean whole =
        head || (headers.getContentLength() >= 0 && body.length() >= headers.getContentLength());
    if (!head && headers.containsHeader("Transfer-Encoding")) {
      whole = body.endsWith("0\r\n\r\n");
      body = joinChunks(body);
    }
    return new Reply(
        Integer.parseInt(raw.substring(9, 12)),
        headers,
        new String(body.getBytes(ISO_8859_1), UTF_8),
        whole);
  }

  private static String joinChunks(String chunks) {
    StringBuilder body = new StringBuilder();
    for (int at = 0, end = chunks.indexOf("\r\n"); end > at; end = chunks.indexOf("\r\n", at)) {
      int size = Integer.parseInt(chunks.substring(at, end), 16);
      body.append(chunks, end + 2, Math.min(chunks.length(), end + 2 + size));
      at = end + size + 4;
    }
    return body.toString();
  }
}
