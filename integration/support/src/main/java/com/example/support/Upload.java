package com.example.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;

/** A chunked upload to a loopback port, which a test can stall, garble or abandon. */
public final class Upload implements AutoCloseable {
  private final Socket socket;

  /** Sends the headers and the first chunk. */
  public Upload(int port, String path) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(30_000);
    send("POST " + path + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: text/plain\r\n");
    send("Transfer-Encoding: chunked\r\n\r\n3\r\nrow\r\n");
  }

  public void send(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(UTF_8));
  }

  /** Waits for the response, and returns its status. */
  public int status() throws IOException {
    String line =
        new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    return Integer.parseInt(line.split(" ", 3)[1]);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
