package dev.errorstarter.autoconfigure;

import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.problem.Problems;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.json.JsonMapper;

/** Calls itself and prints the answers. It uses nothing that the starter does not bring. */
@EnableAutoConfiguration
@RestController
class BareApp {
  @Autowired ErrorRegistry errors;

  @GetMapping("/sold")
  void sold() {
    throw errors.get("SOLD_OUT");
  }

  @GetMapping("/boom")
  void boom() {
    throw new IllegalStateException();
  }

  @GetMapping("/count")
  void count(@RequestParam int n) {}

  public static void main(String[] args) throws Exception {
    try (var app =
        SpringApplication.run(
            BareApp.class,
            "--server.port=0",
            "--server.address=127.0.0.1",
            "--server.shutdown=immediate",
            "--spring.reactor.netty.shutdown-quiet-period=0",
            "--errors.definitions.SOLD_OUT.status=409",
            "--errors.catalog.enabled=true")) {
      System.out.println("registry: " + app.getBean(ErrorRegistry.class).get("sold-out").getCode());
      System.out.println(
          "task: " + app.getBean(Problems.class).report(new IllegalStateException()).getStatus());
      RestClient.builder().apply(RemoteErrors.forRestClient()).build();
      System.out.println(
          "remote: "
              + RemoteErrors.decode(new HttpServerErrorException(HttpStatus.BAD_GATEWAY))
                  .getCode());
      String port = app.getEnvironment().getProperty("local.server.port");
      for (String path :
          port != null
              ? List.of("/sold", "/count?n=x", "/nowhere", "/boom", "/problems/sold-out")
              : List.<String>of()) {
        HttpResponse<String> reply =
            HttpClient.newHttpClient()
                .send(
                    HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                        .header("Accept", "application/xml, application/json")
                        .build(),
                    HttpResponse.BodyHandlers.ofString());
        System.out.printf(
            "%s %d %s %s%n",
            path,
            reply.statusCode(),
            reply.headers().firstValue("Content-Type").orElse(""),
            JsonMapper.shared().readTree(reply.body()).get("code").asString());
      }
    }
  }
}
