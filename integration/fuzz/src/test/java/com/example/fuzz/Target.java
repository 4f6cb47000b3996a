package com.example.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.Violation;
import dev.errorstarter.client.RemoteError;
import dev.errorstarter.client.RemoteErrors;
import dev.errorstarter.internal.definitions.DefinitionLoader;
import dev.errorstarter.internal.definitions.InvalidDefinitionsException;
import dev.errorstarter.internal.masking.SecretsInText;
import dev.errorstarter.internal.text.Secrets;
import dev.errorstarter.internal.text.Template;
import dev.errorstarter.internal.text.ValueText;
import dev.errorstarter.internal.wire.Place;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.http.HttpHeaders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Each kind of text that the library parses, and what must hold for any such text. */
enum Target {
  TEMPLATE,
  VALUE_FORMAT,
  REMOTE_BODY,
  ACCEPT,
  ACCEPT_LANGUAGE,
  PATH,
  POINTER,
  PROPERTY_NAME,
  LOG_TEXT;

  private static final ErrorDefinition PLAIN = ErrorDefinition.builder("PLAIN").status(409).build();

  private static final List<Object> VALUES =
      List.of(2, -0.5, new BigDecimal("1e999999999"), Instant.EPOCH, LocalDate.MAX, "2026-01-31");

  private static final JsonMapper JSON = new JsonMapper();

  void check(String text) {
    switch (this) {
      case TEMPLATE -> template(text);
      case VALUE_FORMAT -> valueFormat(text);
      case REMOTE_BODY -> remoteBody(text);
      case ACCEPT -> Responses.valid(PLAIN.create(), "/", Map.of(HttpHeaders.ACCEPT, text));
      case ACCEPT_LANGUAGE ->
          Responses.valid(PLAIN.create(), "/", Map.of(HttpHeaders.ACCEPT_LANGUAGE, text));
      case PATH -> path(text);
      case POINTER -> pointer(text);
      case PROPERTY_NAME -> properties(text);
      case LOG_TEXT -> logText(text);
    }
  }

  private static void template(String text) {
    // A translation is filled without a check.
    assertThat(Template.fill(text, name -> "")).hasSizeLessThanOrEqualTo(text.length());
    ErrorDefinition definition;
    try {
      definition =
          ErrorDefinition.builder("X")
              .status(409)
              .title(text)
              .detail(text)
              .info("made", text)
              .build();
    } catch (IllegalArgumentException refused) {
      assertThat(refused)
          .hasMessageFindingMatch(
              "is not part of a placeholder|has a wrong format|choose the currency");
      return;
    }
    JsonNode problem =
        Responses.valid(
            definition.create(Map.of("id", "{password}", "password", "\uE000\uE001")),
            "/",
            Map.of());
    assertThat(text.contains("\uE000") || !problem.toString().contains("\uE000")).isTrue();
  }

  /** A translation's formats are not checked at start, so any format may meet any value. */
  private static void valueFormat(String text) {
    for (Object value : VALUES) {
      Map<String, Object> info = Map.of("value", value, "password", "\uE000");
      // A text that names a missing value is left out, as null.
      String filled = String.valueOf(ValueText.DEFAULT.fill("{value," + text + "}", info));
      assertThat(text.contains("\uE000") || !filled.contains("\uE000")).isTrue();
    }
  }

  private static void remoteBody(String text) {
    RemoteError remote = RemoteErrors.decode(409, new HttpHeaders(), text.getBytes(UTF_8));
    assertThat(Responses.valid(remote, "/", Map.of()).get("status").intValue()).isEqualTo(502);
    assertThat(Responses.valid(remote.passOn(), "/", Map.of()).get("status").intValue())
        .isEqualTo(409);
  }

  private static void path(String text) {
    URI instance =
        URI.create(Responses.valid(PLAIN.create(), text, Map.of()).path("instance").asString(""));
    assertThat(
            new Object[] {
              instance.getScheme(),
              instance.getAuthority(),
              instance.getQuery(),
              instance.getFragment()
            })
        .containsOnlyNulls();
  }

  private static void pointer(String text) {
    Throwable error = PLAIN.create().withViolation(Violation.ofPointer(text, text, text));
    assertThat(
            URI.create(Responses.valid(error, "/", Map.of()).at("/errors/0/pointer").asString())
                .getFragment())
        .matches("(?s)|/.*");
    String segment = URI.create("#" + Place.pointerSegment(text)).getFragment();
    assertThat(segment.lastIndexOf('/')).isZero();
    if (text.length() <= 200) {
      assertThat(segment.substring(1).replace("~1", "/").replace("~0", "~")).isEqualTo(text);
    }
  }

  /** Each line is a name and a value, read once as a property and once as a variable. */
  private static void properties(String text) {
    for (String prefix : List.of("errors.definitions.", "ERRORS_DEFINITIONS_")) {
      Map<String, Object> values = new LinkedHashMap<>();
      text.lines()
          .map(line -> line.split("=", 2))
          .forEach(pair -> values.put(prefix + pair[0], pair.length > 1 ? pair[1] : "404"));
      ConfigurableEnvironment environment = new AbstractEnvironment() {};
      environment
          .getPropertySources()
          .addFirst(
              prefix.endsWith(".")
                  ? new MapPropertySource("file", values)
                  : new SystemEnvironmentPropertySource("variables", values));
      try {
        new DefinitionLoader(environment, Target.class.getClassLoader())
            .load(ErrorRegistry.local(), Map.of(), Set.of());
      } catch (InvalidDefinitionsException report) {
        assertThat(report).hasMessageContaining(prefix.substring(0, 6));
      }
    }
  }

  private static void logText(String text) {
    SecretsInText.mask(text, Secrets.DEFAULT);
    assertThat(
            SecretsInText.mask("?password=\uE000& " + text.replace("\uE000", ""), Secrets.DEFAULT))
        .startsWith("?password=***&");

    // Whatever a secret holds, none of it is left in JSON, also in JSON that is inside JSON.
    String secret = "\uE000" + text + "\uE000";
    for (Object value : List.of(secret, Map.of(secret, List.of(secret)))) {
      String json = JSON.writeValueAsString(List.of(Map.of("token", value), "kept"));
      for (String printed : List.of(json, JSON.writeValueAsString(json))) {
        assertThat(SecretsInText.mask(printed, Secrets.DEFAULT))
            .doesNotContain("\uE000")
            .contains("kept");
      }
    }
  }
}
