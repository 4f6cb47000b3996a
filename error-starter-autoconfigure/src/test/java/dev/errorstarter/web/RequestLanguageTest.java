package dev.errorstarter.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errorstarter.rig.App;
import dev.errorstarter.rig.Apps;
import dev.errorstarter.rig.Logs;
import dev.errorstarter.rig.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** Texts come in the request's language, from the app's message source, on a server in French. */
@Tag("server")
class RequestLanguageTest {
  private static final Locale USUAL = Locale.getDefault();
  @TempDir static Path folder;
  private static Apps apps;

  static class Messages {
    @Bean
    ReloadableResourceBundleMessageSource messageSource() {
      ReloadableResourceBundleMessageSource messages = new ReloadableResourceBundleMessageSource();
      messages.setBasename(folder.toUri() + "texts");
      messages.setFallbackToSystemLocale(false);
      return messages;
    }
  }

  @BeforeAll
  static void start() throws IOException {
    Files.writeString(folder.resolve("texts.properties"), "order.gone=It is gone");
    Files.writeString(folder.resolve("texts_fr.properties"), "order.gone=Elle a disparu");
    Files.writeString(folder.resolve("texts_es.properties"), "order.gone=Ya no existe");
    apps = new Apps(server -> List.of(Messages.class));
    Locale.setDefault(Locale.FRANCE);
  }

  @AfterAll
  static void stop() {
    Locale.setDefault(USUAL);
    apps.close();
  }

  @ParameterizedTest
  @EnumSource
  void reasonIsInNeitherTheServersLanguageNorTheLastRequests(Server server) {
    App app = apps.on(server);
    Throwable shared = gone();
    app.failWith(shared, "Accept-Language: es").is(410, "detail: Ya no existe");
    app.failWith(shared).is(410, "detail: It is gone");
    app.failWith(shared, "Accept-Language: fr").is(410, "detail: Elle a disparu");
    app.failWith(shared, "Accept-Language: de").is(410, "detail: It is gone");
    app.failWith(shared, "Accept-Language: de, es;q=0.5").is(410, "detail: Ya no existe");
  }

  @ParameterizedTest
  @EnumSource
  void malformedHeaderNamesNoLanguageAndLogsNoError(Server server) {
    for (String header : List.of("-", ";", "", "es_ES", "es;q=x", "*")) {
      try (Logs logs = new Logs()) {
        apps.on(server)
            .failWith(gone(), "Accept-Language: " + header)
            .is(410, "detail: It is gone");
        apps.on(server)
            .post("/lines", "[{\"unit_count\": 0}]", "Accept-Language: " + header)
            .is(
                400,
                server == Server.NETTY
                        && catchThrowable(() -> Locale.LanguageRange.parse(header))
                            instanceof IndexOutOfBoundsException
                    ? "detail: The Accept-Language header is malformed."
                    : "/errors/0/code: MIN");
        assertThat(logs.lines()).as(header).hasSize(2).allMatch(line -> line.startsWith("DEBUG"));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"JETTY", "NETTY"})
  void onlyTheStartOfALongHeaderIsRead(Server server) {
    String unknown = unknownLanguages();
    App app = apps.on(server);
    app.failWith(gone(), "Accept-Language: es," + unknown).is(410, "detail: Ya no existe");
    app.failWith(gone(), "Accept-Language: " + unknown + ",es").is(410, "detail: It is gone");
  }

  @ParameterizedTest
  @EnumSource
  void clearedCacheShowsTheNewText(Server server) throws IOException {
    App app = apps.on(server);
    for (String title : List.of("Weg", "Fort")) {
      Files.writeString(folder.resolve("texts_nl.properties"), "errors.GONE.title=" + title);
      app.bean(ReloadableResourceBundleMessageSource.class).clearCache();
      app.failWith(gone(), "Accept-Language: nl").is(410, "title: " + title);
    }
  }

  @Test
  void moreLanguagesThanTomcatTakesAreTheClientsFault() {
    apps.on(Server.TOMCAT)
        .get("/ok", "Accept-Language: " + unknownLanguages())
        .is(400, "detail: The Accept-Language header names too many languages.");
  }

  private static String unknownLanguages() {
    return IntStream.range(0, 600).mapToObj(i -> "qaa-x-" + i).collect(Collectors.joining(","));
  }

  private static Throwable gone() {
    return new ResponseStatusException(HttpStatus.GONE, "order.gone");
  }
}
