package dev.errorstarter.internal.pipeline.fill;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.chain.Chain;
import dev.errorstarter.internal.chain.Link;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.ValueText;
import dev.errorstarter.rig.Pipelines;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The text form and the data form of the values that an app attaches to an error. */
class ValuesTest {
  private static final ProblemPipeline PIPELINE = Pipelines.of(ProblemSettings.DEFAULT);

  record Room(int id, String token, LocalDate from) {}

  record Stay(Guest guest) {}

  record Attempt(Exception failure) {}

  /** Its text shows its password without naming it. */
  static class Guest {
    private final String password = "hunter2";
    private final String note = "private";

    @Override
    public String toString() {
      return "ann/" + password;
    }
  }

  static class Shelf {
    private final String apiToken = "hunter2";

    @Override
    public String toString() {
      return "shelf 1";
    }
  }

  public static class Renamed {
    @JsonProperty("password")
    private final String word = "hunter2";

    @Override
    public String toString() {
      return "ann/" + word;
    }
  }

  public static class WithoutText {
    private final String note = "private";
    private int reads;

    public int getId() {
      reads++;
      return 7;
    }

    @JsonIgnore
    public String getCost() {
      return "low";
    }
  }

  public static class Broken {
    public int getId() {
      throw new IllegalStateException("no id");
    }
  }

  public static class TwoWay {
    public List<TwoWay> getOthers() {
      return List.of(this);
    }

    @Override
    public String toString() {
      return "order 7";
    }
  }

  static Stream<Arguments> texts() {
    LocalDate day = LocalDate.of(2030, 1, 31);
    Instant noon = Instant.parse("2030-01-31T12:00:00Z");
    Room room = new Room(7, "hunter2", day);
    String seats = "{v,choice,0#it's full|1#one seat|1<{v,number} seats}";
    return Stream.of(
        Arguments.of("{v}", new BigDecimal("1E+2"), "100"),
        Arguments.of("{v}", List.of(1.2e7, 1e-5, 5.0), "[12000000, 0.00001, 5.0]"),
        Arguments.of("{v} {v,number}", new BigDecimal("1e999999999"), "1E+999999999 1E+999999999"),
        Arguments.of("{v}", List.of(Optional.of("a"), OptionalInt.of(3)), "[a, 3]"),
        Arguments.of("{v}", Date.from(noon), "2030-01-31T12:00:00Z"),
        Arguments.of(
            "{v}",
            GregorianCalendar.from(ZonedDateTime.parse("2030-01-31T12:00+01:00")),
            "2030-01-31T12:00:00+01:00"),
        Arguments.of("{v,number} {v,number,0.00}", 1234.5, "1,234.5 1234.50"),
        Arguments.of("{v,date,long}, {v,time,HH:mm}", noon, "January 31, 2030, 12:00"),
        Arguments.of("{v,time} {v,number} {v,nubmer}", day, "2030-01-31 2030-01-31 2030-01-31"),
        Arguments.of(seats, 0, "it's full"),
        Arguments.of(seats, 1200, "1,200 seats"),
        Arguments.of("{{v,number}}", 1, "{v,number}"),
        Arguments.of(seats, "1200", "1,200 seats"),
        Arguments.of("{v.id} {v.token} {v.token.x}", room, "7 *** ***"),
        Arguments.of("{v.0.from,date,long}", List.of(room), "January 31, 2030"),
        Arguments.of("{v}", room, "{id=7, token=***, from=2030-01-31}"),
        Arguments.of("{v}", List.of(new Shelf()), "[shelf 1]"),
        Arguments.of("{v}", new TwoWay(), "order 7"));
  }

  @ParameterizedTest(name = "{0} gives {2}")
  @MethodSource("texts")
  void valueHasTheSameTextInTheDetailAndInTheMessage(String template, Object value, String text) {
    ErrorWithStatusCode error = error(template, value);
    assertThat(send(error)).containsEntry("detail", text);
    assertThat(error).hasMessage(text);
  }

  @Test
  void formatFollowsTheLanguage() {
    Map<String, Object> values = Map.of("n", 1234.5, "d", LocalDate.of(2030, 1, 31));
    assertThat(ValueText.DEFAULT.fill("{n,number} {d,date,short}", values, Locale.GERMAN))
        .isEqualTo("1.234,5 31.01.30");
  }

  @Test
  void keyWithADotWinsAndStrictModeReadsIntoValues() {
    assertThat(
            definition("{a.b} {a.c}")
                .create(Map.of("a.b", 1, "a", Map.of("b", 2, "c", 3)))
                .strict())
        .hasMessage("1 3");
  }

  @Test
  void textThatShowsASecretIsWithheld() {
    assertThat(error("{v}", new Guest())).hasMessage("Guest(***)");
    assertThat(error("{v}", new Stay(new Guest()))).hasMessage("{guest=Guest(***)}");
    assertThat(send(error("{v}", new Renamed()))).containsEntry("detail", "{password=***}");
    assertThat(send(new ErrorWithStatusCode(409, "%s, %s").withArguments(new Guest(), new Shelf())))
        .containsEntry("detail", "Guest(***), shelf 1");
  }

  @Test
  void clientLearnsNothingOfAnExceptionAmongTheValues() {
    IOException failure = new IOException("inner");
    assertThat(send(error("{v}", failure))).containsEntry("detail", "***");
    assertThat(send(error("{v}", new Attempt(failure)))).containsEntry("detail", "…");
  }

  @Test
  void valueWithoutTextIsWordedFromItsDataWhichIsReadOnce() {
    WithoutText value = new WithoutText();
    ErrorWithStatusCode error = error("{v} {v.id}", value);
    assertThat(send(error))
        .containsEntry("detail", "{id=7} 7")
        .containsEntry("info", Map.of("v", Map.of("id", 7)));
    assertThat(value.reads).isEqualTo(1);
    assertThat(error).hasMessage("{cost=low, id=7} 7");
    assertThat(send(error("{v.cost}", value))).doesNotContainKey("detail");
  }

  @Test
  void placeholderWithAValueDoesNotStayRaw() {
    assertThat(send(error("{v} {v.id}", new Broken()))).containsEntry("detail", "… …");
    Map<String, Object> problem = send(error("{v}", LongStream.range(0, 50_000).boxed().toList()));
    assertThat(problem).containsEntry("truncated", true);
    assertThat(problem.get("detail")).asString().startsWith("[0, 1, 2").endsWith("…]");
  }

  @Test
  void streamsAndIteratorsServeEveryReader() {
    ErrorWithStatusCode error =
        error("{v}", Stream.of(1, 2)).withInfo("more", Map.of("ids", List.of(3).iterator()));
    assertThat(error).hasMessage("[1, 2]");
    for (int i = 0; i < 2; i++) {
      assertThat(send(error))
          .containsEntry("detail", "[1, 2]")
          .containsEntry("info", Map.of("v", List.of(1, 2), "more", Map.of("ids", List.of(3))));
    }
    assertThat(send(error("{v}", Stream.generate(() -> 1)))).containsEntry("truncated", true);
  }

  @Test
  void argumentsKeepTheirConversionsAndAreNotReadUntilTheyAreNeeded() {
    WithoutText value = new WithoutText();
    ErrorWithStatusCode error =
        new ErrorWithStatusCode(409, "%s %.1f%% %3$03d %<s %4$s")
            .withArguments(1.2e7, 2.25f, 7, value);
    assertThat(value.reads).isZero();
    assertThat(send(error)).containsEntry("detail", "12000000 2.3% 007 7 {id=7}");
  }

  @Test
  void detailFunctionGetsTheObjectsAndLeaksNoSecret() {
    ErrorDefinition definition =
        ErrorDefinition.builder("X")
            .status(409)
            .detail(
                info ->
                    ((Room) info.get("room")).id()
                        + " "
                        + info.get("guest")
                        + " "
                        + info.get("token"))
            .build();
    Room room = new Room(7, "abcdef", LocalDate.EPOCH);
    assertThat(send(definition.create(Map.of("room", room, "guest", new Guest(), "token", "t"))))
        .containsEntry("detail", "7 ann/*** ***");
  }

  @Test
  void nestedDefaultHasItsPlaceholdersFilledAndNothingElseChanged() {
    String other = "{{id}} {id,name} \\d{1,3} {none} {";
    ErrorDefinition definition =
        ErrorDefinition.builder("X")
            .info("links", Map.of("all", List.of("/orders/{id}", other, 5)))
            .build();
    assertThat(definition.create(Map.of("id", 7)).getInfo())
        .containsEntry("links", Map.of("all", List.of("/orders/7", other, 5)));
  }

  @Test
  void templateValuesAreSentOnlyWhereATemplateNamesThem() {
    ErrorDefinition definition =
        ErrorDefinition.builder("FULL")
            .detail("Holds {exception.capacity}")
            .info("capacity", "{exception.capacity}")
            .build();
    Map<String, Object> extra = Map.of("exception.capacity", 4, "exception.message", "inner");
    Chain chain =
        new Chain(new IOException())
            .define(0, definition)
            .map(link -> link.withTemplateValues(extra))
            .withDefaultInfo(ValueText.DEFAULT);
    Link link = chain.links().get(0);
    assertThat(chain.fullInfo()).isEqualTo(Map.of("capacity", 4));
    assertThat(link.definedDetail(chain.sendableInfo(0), ValueText.DEFAULT)).isEqualTo("Holds 4");
  }

  private static ErrorDefinition definition(String detail) {
    return ErrorDefinition.builder("X").status(409).detail(detail).build();
  }

  private static ErrorWithStatusCode error(String detail, Object value) {
    return definition(detail).create(Map.of("v", value));
  }

  private static Map<String, Object> send(Throwable error) {
    return PIPELINE.report(PIPELINE.decide(error, FailureContext.NONE)).members();
  }
}
