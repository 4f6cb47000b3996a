package com.example.gson;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.support.App;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.events.XMLEvent;
import org.junit.jupiter.api.Test;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.codec.xml.XmlEventDecoder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** This class path has no XML library, so WebFlux reads XML with the parser of the JDK. */
class JdkXmlParserTest {
  @RestController
  static class Documents implements WebFluxConfigurer {
    @Override
    public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
      codecs.customCodecs().register(new XmlEventDecoder());
    }

    @PostMapping("/xml")
    Mono<Void> read(@RequestBody Flux<XMLEvent> events) {
      return events.then();
    }
  }

  @Test
  void brokenXmlIsAMalformedBody() {
    assertThat(XMLInputFactory.newFactory().getClass().getModule().getName()).isEqualTo("java.xml");
    try (App app = new App(Documents.class, "spring.main.web-application-type=reactive")) {
      app.post("/xml", "<a>", "Content-Type: application/xml").is(400, "{code: MALFORMED_BODY}");
    }
  }
}
