package com.example.bench;

import com.example.bench.app.Shop;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An app in a JVM of its own, on loopback. */
final class RunningApp implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  final Library library;

  /** From the launch until the port was open. */
  final Duration startUp;

  private final int port;
  private final Process process;

  RunningApp(Server server, Library library, String heap, String... settings)
      throws IOException, InterruptedException {
    this.library = library;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms" + heap,
                "-Xmx" + heap,
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                library.classPath(server),
                Shop.class.getName(),
                library.routes,
                "--server.port=" + port));
    command.addAll(library.settings);
    command.addAll(List.of(settings));
    long launch = System.nanoTime();
    process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    while (!isListening()) {
      if (!process.isAlive() || System.nanoTime() - launch > PATIENCE.toNanos()) {
        process.destroyForcibly();
        throw new IllegalStateException("The app did not start: " + String.join(" ", command));
      }
      Thread.sleep(10);
    }
    startUp = Duration.ofNanos(System.nanoTime() - launch);
  }

  String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }

  /** Returns the body, which must come with this status. */
  String send(String path, @Nullable String body, int status)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url(path)))
            .version(HttpClient.Version.HTTP_1_1)
            .timeout(PATIENCE);
    if (body != null) {
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofString(body));
    }
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != status) {
      throw new IllegalStateException(
          path + " answered " + response.statusCode() + ": " + response.body());
    }
    return response.body();
  }

  CpuTimes cpuTimes() throws IOException {
    return CpuTimes.of(process);
  }

  /** Confines all threads to the listed cores, and so those that they start later. */
  void pinTo(String cores) throws IOException, InterruptedException {
    Process taskset =
        new ProcessBuilder("taskset", "-a", "-c", "-p", cores, Long.toString(process.pid()))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (taskset.waitFor() != 0) {
      throw new IllegalStateException("The app could not be pinned to cores " + cores);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private boolean isListening() {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
