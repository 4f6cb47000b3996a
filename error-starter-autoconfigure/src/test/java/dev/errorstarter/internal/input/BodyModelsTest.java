package dev.errorstarter.internal.input;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.errorstarter.rig.App;
import dev.errorstarter.rig.OpenApps;
import dev.errorstarter.rig.Server;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openapitools.jackson.nullable.JsonNullable;
import org.openapitools.jackson.nullable.JsonNullableJackson3Module;
import org.springframework.core.convert.converter.Converter;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Pointers and enum values are as the client writes them, in an app that wraps root values. */
@Tag("server")
@ParameterizedClass(name = "{0}")
@EnumSource(names = {"TOMCAT", "NETTY"})
record BodyModelsTest(Server server) {
  private static App app;

  enum Kind {
    HOUSE_CAT("cat"),
    DOG("dog");

    @JsonValue final String value;

    Kind(String value) {
      this.value = value;
    }
  }

  /** Jackson writes the Java names of this enum, but reads only its codes. */
  enum Size {
    SMALL,
    LARGE;

    public String getCode() {
      return name().substring(0, 1);
    }

    @JsonCreator
    static Size of(String code) {
      return Arrays.stream(values())
          .filter(size -> size.getCode().equals(code))
          .findFirst()
          .orElseThrow();
    }
  }

  /** Spring has no converter for this enum, so a parameter takes its Java names. */
  enum Coat {
    @JsonProperty("short")
    SHORT_HAIR
  }

  enum Region {
    NORTH
  }

  static class KindConverter implements Converter<String, Kind> {
    @Override
    public Kind convert(String text) {
      return Arrays.stream(Kind.values())
          .filter(kind -> kind.value.equals(text))
          .findFirst()
          .orElseThrow();
    }
  }

  static class RegionConverter implements Converter<String, Region> {
    @Override
    public Region convert(String text) {
      return Region.values()[Integer.parseInt(text)];
    }
  }

  record Owner(@NotNull @JsonProperty("last_name") String lastName) {}

  @JsonRootName("pet")
  static class Pet {
    public JsonNullable<@Valid Owner> owner = JsonNullable.undefined();
    public JsonNullable<List<@Valid Owner>> former = JsonNullable.undefined();
    public Kind kind;
    public Size size;
    public Coat coat;
  }

  /** This enum has the constants of Kind, but no converter. */
  enum Neighbour {
    HOUSE_CAT,
    DOG
  }

  record Filter(Kind kind, Neighbour neighbour) {}

  @RestController
  static class Desk {
    @PostMapping("/pets")
    void add(@Valid @RequestBody Pet pet) {}

    @PostMapping("/owners")
    void addAll(@RequestBody List<@Valid Owner> owners) {}

    @GetMapping("/pets")
    void list(
        @RequestParam(required = false) Kind kind,
        @RequestParam(required = false) List<Kind> kinds,
        @RequestParam(required = false) Coat coat,
        @RequestParam(required = false) Region region) {}

    @GetMapping("/filter")
    void filter(Filter filter) {}
  }

  @BeforeParameterizedClassInvocation
  static void start(Server server) {
    app =
        OpenApps.start(
            server,
            Desk.class,
            KindConverter.class,
            RegionConverter.class,
            JsonNullableJackson3Module.class,
            "spring.jackson.deserialization.unwrap-root-value=true");
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /pets | {"pet":{"owner":{}}} | #/pet/owner/last_name | must not be null
          /pets | {"pet":{"former":[{"last_name":"a"},{}]}} | #/pet/former/1/last_name | must not be null
          /pets | {"pet":{"kind":"fish"}} | #/pet/kind | must be one of cat, dog
          /pets | {"pet":{"size":"huge"}} | #/pet/size | must be one of S, L
          /pets | {"pet":{"coat":"bald"}} | #/pet/coat | must be one of short
          /pets | {"kind":"dog"} | #/pet | is required
          /owners | {"List":[{}]} | #/List/0/last_name | must not be null
          /owners | {"List":[{"last_name":[]}]} | #/List/0/last_name | must be a string
          """)
  void valueInTheBodyIsNamedAsTheClientWritesIt(
      String path, String body, String pointer, String detail) {
    app.post(path, body, "Accept-Language: en")
        .is(400, "{/errors/0/pointer: '%s', /errors/0/detail: '%s'}".formatted(pointer, detail));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /pets?kind=fish | must be one of cat, dog
          /pets?kinds=cat,fish | must be one of cat, dog
          /filter?kind=fish | must be one of cat, dog
          /pets?coat=short | must be one of SHORT_HAIR
          /pets?region=west | is not valid
          """)
  void enumParameterListsWhatItsConverterAccepts(String path, String detail) {
    app.get(path).is(400, "{/errors/0/detail: '%s'}".formatted(detail));
  }

  @Test
  void enumsWithTheSameConstantsKeepTheirOwnSpellings() {
    app.get("/filter?kind=fish&neighbour=fish")
        .is(
            400,
            "{/errors/0/detail: 'must be one of cat, dog', /errors/1/detail: 'must be one of HOUSE_CAT, DOG'}");
  }

  @Test
  void missingBodyIsCalledMissing() {
    app.post("/pets", "").is(400, "{code: MALFORMED_BODY, detail: The request body is missing.}");
  }
}
