package dev.errorstarter.guides;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.rig.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import tools.jackson.databind.JsonNode;

/** Carries out the {@code curl} and {@code grep} commands of a page, and compares their output. */
final class Terminal {
  private static final Pattern CURL =
      Pattern.compile(
          "curl(?: -X (?<method>\\w+))? localhost:8080(?<path>/\\S*)"
              + "(?: -H '(?<header>[\\w-]+): (?<value>[^']*)')?(?: -d '(?<body>[^']*)')?");

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** The real error id for each one that the page shows. */
  private final Map<String, String> realIds = new HashMap<>();

  private final ReadersApp app;
  private final SoftAssertions softly;

  Terminal(ReadersApp app, SoftAssertions softly) {
    this.app = app;
    this.softly = softly;
  }

  /** Checks a console block, in which each command begins with a prompt and its output follows. */
  void replay(Block console) throws Exception {
    assertThat(console.text()).startsWith("$ ");
    for (String step : console.text().substring(2).split("\n\\$ ")) {
      String[] commandAndOutput = withRealIds(step).strip().split("\n", 2);
      if (step.startsWith("grep ")) {
        checkGrep(commandAndOutput[0], commandAndOutput[1]);
      } else {
        checkCurl(commandAndOutput[0], commandAndOutput[1]);
      }
    }
  }

  HttpResponse<String> curl(String command) throws Exception {
    Matcher curl = CURL.matcher(command);
    assertThat(curl.matches()).as("this test can read: %s", command).isTrue();
    String body = curl.group("body");
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + app.port() + curl.group("path")))
            .timeout(Duration.ofMinutes(1))
            .header("Accept", "*/*")
            .method(
                requireNonNullElse(curl.group("method"), body == null ? "GET" : "POST"),
                body == null ? BodyPublishers.noBody() : BodyPublishers.ofString(body));
    if (curl.group("header") != null) {
      request.setHeader(curl.group("header"), curl.group("value"));
    }
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private void checkCurl(String command, String shown) throws Exception {
    HttpResponse<String> response = curl(command);
    JsonNode expected = Json.read(shown);
    if (expected.has("errorId")) {
      String shownId = expected.get("errorId").asString();
      String realId = Json.read(response.body()).path("errorId").asString();
      softly.assertThat(realId).as(command).hasSameSizeAs(shownId);
      realIds.put(shownId, realId);
    }
    softly.assertThat(response.body()).as(command).isEqualTo(withRealIds(expected.toString()));
    softly
        .assertThat(response.statusCode())
        .as(command)
        .isEqualTo(expected.path("status").asInt(200));
    softly
        .assertThat(response.headers().firstValue("Content-Type"))
        .as(command)
        .hasValue(expected.has("status") ? "application/problem+json" : "application/json");
  }

  private void checkGrep(String command, String shown) throws Exception {
    String[] words = command.split(" ");
    List<String> found =
        app.read(words[2])
            .lines()
            .filter(line -> line.contains(words[1]))
            .map(line -> line.replaceFirst("^.*? dev.errorstarter.requests +:", "..."))
            .toList();
    softly.assertThat(found).as(command).isEqualTo(shown.lines().toList());
  }

  private String withRealIds(String text) {
    String result = text;
    for (Map.Entry<String, String> id : realIds.entrySet()) {
      result = result.replace(id.getKey(), id.getValue());
    }
    return result;
  }
}
