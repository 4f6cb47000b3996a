package dev.errorstarter.autoconfigure;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.problem.Problems;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.client.RestClient;

/** Calls itself and prints the answers. It uses none of the library's optional dependencies. */
@EnableAutoConfiguration
@RestController
class BareApp {
  record Shelf(int row, Optional<Duration> refill) {}

  @Autowired ErrorRegistry errors;

  @GetMapping("/sold")
  void sold() {
    throw errors
        .get("SOLD_OUT")
        .withInfo("sizes", List.of(38, 39))
        .withInfo("shelves", Map.of("north", new Shelf(4, Optional.of(Duration.ofDays(2)))));
  }

  @GetMapping("/boom")
  void boom() {
    throw new IllegalStateException();
  }

  @GetMapping("/count")
  void count(@RequestParam int n) {}

  @PostMapping("/body")
  void body(@RequestBody String text) {}

  /** Runs once for each argument, which is a type of web application. */
  public static void main(String[] args) throws Exception {
    for (String stack : args) {
      try (var app =
          SpringApplication.run(
              BareApp.class,
              "--spring.main.web-application-type=" + stack,
              "--server.port=0",
              "--server.address=127.0.0.1",
              "--server.shutdown=immediate",
              "--spring.reactor.netty.shutdown-quiet-period=0",
              "--errors.definitions.SOLD_OUT.status=409",
              "--errors.catalog.enabled=true")) {
        System.out.println(
            stack + " registry " + app.getBean(ErrorRegistry.class).get("sold-out").getCode());
        System.out.println(
            stack
                + " task "
                + app.getBean(Problems.class).report(new IllegalStateException()).getStatus());
        RestClient.builder().apply(RemoteErrors.forRestClient()).build();
        System.out.println(
            stack
                + " remote "
                + RemoteErrors.decode(new HttpServerErrorException(HttpStatus.BAD_GATEWAY))
                    .getCode());
        String port = app.getEnvironment().getProperty("local.server.port");
        if (port != null) {
          call(stack, "http://127.0.0.1:" + port);
        }
      }
    }
  }

  private static void call(String stack, String server) throws Exception {
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    for (String path :
        List.of("/sold", "/count?n=x", "/body", "/nowhere", "/boom", "/problems/sold-out")) {
      HttpResponse<String> reply =
          client.send(
              HttpRequest.newBuilder(URI.create(server + path))
                  .method(
                      path.equals("/body") ? "POST" : "GET", HttpRequest.BodyPublishers.noBody())
                  .header("Accept", "application/xml, application/json")
                  .build(),
              HttpResponse.BodyHandlers.ofString());
      System.out.println(reply.body());
      Matcher code = Pattern.compile("\"code\": ?\"(\\w+)\"").matcher(reply.body());
      System.out.printf(
          "%s %s %d %s %s%n",
          stack,
          path,
          reply.statusCode(),
          reply.headers().firstValue("Content-Type").orElse(""),
          code.find() ? code.group(1) : reply.body());
    }
  }
}
