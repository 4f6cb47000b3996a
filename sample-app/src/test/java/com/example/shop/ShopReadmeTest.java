package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.skyscreamer.jsonassert.JSONAssert;
import org.skyscreamer.jsonassert.JSONCompareMode;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.client.RestClient;

/**
 * Sends the requests of the shop's README in their order. They need an untouched database, and get
 * one because no other test has these properties, and so none shares this context.
 */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = "spring.security.user.password=readme")
class ShopReadmeTest {
  private static final Pattern CURL =
      Pattern.compile(
          "curl localhost:8080(?<path>/\\S*)(?: -H '(?<header>[\\w-]+): (?<value>[^']*)')?"
              + "(?: -d '(?<body>[^']*)')?(?<login> -u \"admin:\\$PASSWORD\")?");

  @LocalServerPort int port;

  @Test
  void eachRequestGetsTheMembersThatAreShown() throws Exception {
    for (MatchResult example : find("(?m)^\\$ (.*)\\R(.*)$")) {
      String answer = send(example.group(1)).getBody();
      JSONAssert.assertEquals(example.group(1), example.group(2), answer, JSONCompareMode.LENIENT);
    }
  }

  @Test
  void eachAddressForABrowserIsAPage() throws IOException {
    for (MatchResult address : find("<http://(localhost:8080/\\S+)>")) {
      ResponseEntity<String> page = send("curl " + address.group(1) + " -H 'Accept: text/html'");
      if (page.getStatusCode().is3xxRedirection()) {
        page = send("curl localhost:8080" + page.getHeaders().getLocation().getPath());
      }
      assertThat(page.getStatusCode().value()).as(address.group()).isEqualTo(200);
      assertThat(MediaType.TEXT_HTML.includes(page.getHeaders().getContentType())).isTrue();
    }
  }

  @Test
  void eachLinkLeadsToAFile() throws IOException {
    assertThat(find("]\\((.+?)\\)"))
        .allSatisfy(link -> assertThat(Path.of(link.group(1))).exists());
  }

  private static List<MatchResult> find(String pattern) throws IOException {
    List<MatchResult> found =
        Pattern.compile(pattern).matcher(Files.readString(Path.of("README.md"))).results().toList();
    assertThat(found).as(pattern).isNotEmpty();
    return found;
  }

  private ResponseEntity<String> send(String command) {
    Matcher curl = CURL.matcher(command);
    assertThat(curl.matches()).as("this test can read: %s", command).isTrue();
    String body = curl.group("body");
    RestClient.RequestBodySpec request =
        RestClient.create("http://localhost:" + port)
            .method(body == null ? HttpMethod.GET : HttpMethod.POST)
            .uri(curl.group("path"));
    if (curl.group("header") != null) {
      request.header(curl.group("header"), curl.group("value"));
    }
    if (curl.group("login") != null) {
      request.headers(headers -> headers.setBasicAuth("admin", "readme"));
    }
    if (body != null) {
      request.body(body);
    }
    return request.exchange(
        (sent, received) ->
            new ResponseEntity<>(
                received.bodyTo(String.class), received.getHeaders(), received.getStatusCode()));
  }
}
