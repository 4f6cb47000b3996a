package dev.errorstarter.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.OpenApps;
import dev.errorstarter.rig.Reply;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.stream.events.XMLEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.codec.xml.XmlEventDecoder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * The same exceptions come from the client's body and from the server's own data. These tests fail
 * if a library renames the classes, or rewords the messages, that tell the two apart.
 */
@Tag("server")
class BodyBlameTest {
  private static final String MULTIPART = "Content-Type: multipart/form-data; boundary=b";
  private static final String FORM = "Content-Type: application/x-www-form-urlencoded";
  private static final String XML = "Content-Type: application/xml";
  private static final String UPLOAD =
      "--b\r\nContent-Disposition: form-data; name=file; filename=a\r\n\r\ntext\r\n--b--\r\n";
  private static final String UNKNOWN =
      "{code: UNKNOWN_ERROR, detail: An unexpected error occurred.}";
  private static final String MALFORMED = "{code: MALFORMED_BODY}";

  @RestController
  static class Uploads {
    @PostMapping("/upload")
    void upload(@RequestPart MultipartFile file) {}
  }

  @RestController
  static class Codecs implements WebFluxConfigurer {
    @Override
    public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
      codecs.defaultCodecs().maxInMemorySize(200);
      codecs.customCodecs().register(new XmlEventDecoder());
    }

    @Bean
    RouterFunction<ServerResponse> routes() {
      return RouterFunctions.route()
          .POST(
              "/route", request -> request.bodyToMono(Map.class).then(ServerResponse.ok().build()))
          .build();
    }

    @PostMapping("/own-limit")
    Mono<Void> ownLimit(@RequestBody String body) {
      return DataBufferUtils.join(own("more than five bytes"), 5).then();
    }

    @PostMapping("/form")
    Mono<Void> form(ServerWebExchange exchange) {
      return exchange.getFormData().then(exchange.getMultipartData()).then();
    }

    @PostMapping("/xml")
    Mono<Void> xml(@RequestBody Flux<XMLEvent> events) {
      return events.then();
    }

    @PostMapping("/own-xml")
    Mono<Void> ownXml(@RequestBody String body) {
      return new XmlEventDecoder().decode(own("<a>"), ResolvableType.NONE, null, null).then();
    }

    private static Flux<DataBuffer> own(String text) {
      return Flux.just(DefaultDataBufferFactory.sharedInstance.wrap(text.getBytes(UTF_8)));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "JETTY"})
  void uploadIsTheClientsFaultOnlyIfItsParserSaysSo(Server server, @TempDir Path temp)
      throws IOException {
    Path folder = Files.createDirectory(temp.resolve("uploads"));
    try (App app =
        OpenApps.start(server, Uploads.class, "spring.servlet.multipart.location=" + folder)) {
      app.post("/upload", "--b\r\nSECRET", MULTIPART).is(400, MALFORMED);
      app.post("/upload", UPLOAD.replace("--b--\r\n", ""), MULTIPART).is(400, MALFORMED);
      app.post("/upload", UPLOAD, "Content-Type: multipart/form-data").is(400, MALFORMED);
      app.post("/upload", UPLOAD.replace("filename=a", "filename*=x''a"), MULTIPART)
          .is(400, MALFORMED);
      app.post("/upload", "{}").is(400, MALFORMED);
      assertThat(app.post("/upload", UPLOAD, MULTIPART).status()).isEqualTo(200);

      // A file in the place of the folder keeps the server from making the folder again.
      Files.move(folder, temp.resolve("moved"));
      Files.createFile(folder);
      app.post("/upload", UPLOAD, MULTIPART).is(500, UNKNOWN);
    }
  }

  @Test
  void codecFailureIsTheClientsFaultOnlyIfItIsAboutTheBody() throws IOException {
    String large = "{\"a\":\"" + "a".repeat(300) + "\"}";
    try (App app = OpenApps.start(Server.NETTY, Codecs.class)) {
      app.post("/route", large).is(413, "{}");
      try (Socket socket =
          Reply.send(
              app.port(),
              "POST /route",
              null,
              "Transfer-Encoding: chunked",
              "Content-Type: application/json")) {
        socket
            .getOutputStream()
            .write("%x\r\n%s\r\n0\r\n\r\n".formatted(large.length(), large).getBytes(UTF_8));
        Reply.read(socket, false).is(413, "{}");
      }
      app.post("/form", "a=" + "a".repeat(300), FORM).is(413, "{}");
      app.post("/form", UPLOAD.replace("text", "a".repeat(5000)), MULTIPART).is(413, "{}");
      app.post("/own-limit", "{}").is(500, UNKNOWN);
      app.post("/own-limit", "also more than five bytes").is(500, UNKNOWN);

      app.post("/form", "a=%zz", FORM).is(400, MALFORMED);
      app.post("/form", "--b\r\nSECRET", MULTIPART).is(400, MALFORMED);
      app.post("/form", UPLOAD, "Content-Type: multipart/form-data").is(400, MALFORMED);

      app.post("/xml", "<a>", XML).is(400, MALFORMED);
      app.post("/own-xml", "<a/>", XML).is(500, UNKNOWN);
    }
  }
}
