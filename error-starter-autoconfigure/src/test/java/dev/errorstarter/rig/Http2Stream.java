package dev.errorstarter.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/**
 * The answer to a GET over HTTP/2, read frame by frame: clients differ on a stream that is ended
 * and then reset.
 *
 * @param whole whether the stream was ended before any reset
 */
public record Http2Stream(String body, boolean whole) {
  private static final int DATA = 0;
  private static final int HEADERS = 1;
  private static final int RESET = 3;
  private static final int SETTINGS = 4;
  private static final int END_STREAM = 1;
  private static final int END_HEADERS = 4;

  public static Http2Stream get(int port, String path) throws IOException {
    StringBuilder body = new StringBuilder();
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(20_000);
      // HPACK: GET and http from the static table, then the path and the authority as literals.
      String headers = "\202\206\4" + (char) path.length() + path + "\1\11localhost";
      String request =
          "PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n"
              + frame(SETTINGS, 0, 0, "")
              + frame(HEADERS, END_STREAM | END_HEADERS, 1, headers);
      socket.getOutputStream().write(request.getBytes(ISO_8859_1));
      DataInputStream frames = new DataInputStream(socket.getInputStream());
      while (true) {
        int lengthAndType = frames.readInt();
        int type = lengthAndType & 0xFF;
        int flags = frames.readByte();
        int stream = frames.readInt();
        String payload = new String(frames.readNBytes(lengthAndType >>> 8), UTF_8);
        body.append(type == DATA ? payload : "");
        if (stream == 1 && (type == RESET || (flags & END_STREAM) != 0)) {
          return new Http2Stream(body.toString(), type != RESET);
        }
      }
    }
  }

  private static String frame(int type, int flags, int stream, String payload) {
    return "\0\0"
        + (char) payload.length()
        + (char) type
        + (char) flags
        + "\0\0\0"
        + (char) stream
        + payload;
  }
}
