package dev.errorstarter.web;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Server;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** A pointer has the names of the mapper that read the body, which need not be the app's bean. */
@Tag("server")
class OwnMapperTest {
  private static final JsonMapper KEBAB =
      JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE).build();
  private static final JsonMapper SNAKE =
      JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();

  record Order(@NotBlank String firstName) {}

  record Note(@NotBlank String firstName) {}

  @RestController
  static class Desk {
    @PostMapping("/order")
    void order(@Valid @RequestBody Order order) {}

    @PostMapping("/note")
    void note(@Valid @RequestBody Note note) {}
  }

  static class Converters implements WebMvcConfigurer {
    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
      JacksonJsonHttpMessageConverter json = new JacksonJsonHttpMessageConverter(KEBAB);
      json.registerMappersForType(
          Note.class, mappers -> mappers.put(MediaType.APPLICATION_JSON, SNAKE));
      converters.addCustomConverter(json);
    }
  }

  static class Codecs implements WebFluxConfigurer {
    @Override
    public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
      JacksonJsonDecoder json = new JacksonJsonDecoder(KEBAB);
      json.registerMappersForType(
          Note.class, mappers -> mappers.put(MediaType.APPLICATION_JSON, SNAKE));
      codecs.customCodecs().register(json);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TOMCAT", "NETTY"})
  void pointerFollowsTheMapperOfTheBodysType(Server server) {
    try (App app =
        new App(server, Desk.class, server == Server.NETTY ? Codecs.class : Converters.class)) {
      app.post("/order", "{\"first_name\": \"a\"}").is(400, "{/errors/0/pointer: '#/first-name'}");
      app.post("/note", "{\"first-name\": \"a\"}").is(400, "{/errors/0/pointer: '#/first_name'}");
    }
  }
}
