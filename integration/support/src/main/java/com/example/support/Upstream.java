package com.example.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Another service on loopback. The last segment of a path says how it answers. */
public final class Upstream implements AutoCloseable {
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Socket notListening = new Socket();
  private final Semaphore uploads = new Semaphore(0);
  private final HttpServer server;

  public Upstream() throws IOException {
    notListening.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Returns the address of a port that is held, but refuses connections. */
  public String refusingUrl() {
    return "http://127.0.0.1:" + notListening.getLocalPort();
  }

  /** Waits until a request to {@code upload} has arrived, whose body is then being read. */
  public void awaitUpload() throws InterruptedException {
    if (!uploads.tryAcquire(30, TimeUnit.SECONDS)) {
      throw new AssertionError("No upload arrived");
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    String name = exchange.getRequestURI().getPath().replaceFirst(".*/", "");
    switch (name) {
      case "ok" -> send(exchange, 200, "text/plain", "fine");
      case "upload" -> {
        uploads.release();
        exchange.getRequestBody().readAllBytes();
        send(exchange, 200, "text/plain", "fine");
      }
      case "words" -> send(exchange, 500, "text/plain", "their words");
      case "declined" ->
          send(
              exchange,
              402,
              "application/problem+json",
              "{\"code\":\"CARD_DECLINED\",\"detail\":\"No funds\",\"errorId\":\"id-1\"}");
      case "busy" -> {
        exchange.getResponseHeaders().set("Retry-After", "7");
        send(exchange, 503, "application/problem+json", "{\"code\":\"TILL_BUSY\"}");
      }
      case "bare" -> exchange.sendResponseHeaders(404, -1);
      case "cut" -> {
        exchange.sendResponseHeaders(200, 100);
        exchange.getResponseBody().flush();
        throw new IOException("Hanging up after the headers");
      }
      case "silent" -> {
        // The exchange stays open until the client gives up.
        return;
      }
      default -> throw new IOException("Hanging up");
    }
    exchange.close();
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    byte[] body = text.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }

  @Override
  public void close() throws IOException {
    server.stop(0);
    threads.shutdownNow();
    notListening.close();
  }
}
