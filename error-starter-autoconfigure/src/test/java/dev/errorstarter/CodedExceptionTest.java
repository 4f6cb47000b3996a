package dev.errorstarter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.errorstarter.rig.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CodedExceptionTest {
  private static final ErrorDefinition NO_USER =
      ErrorDefinition.builder("NO_USER")
          .status(404)
          .detail(info -> "User '" + info.get("name") + "' not found")
          .requiredInfo("name", String.class)
          .build();

  static class NoUser extends ErrorWithStatusCode {
    NoUser(String name) {
      super(NO_USER, Map.of("name", name));
    }
  }

  @Test
  void clientErrorsAreExpectedAndSomeStatusesTransient() {
    assertThat(
            Stream.of(404, 429, 500, 503, 504).map(status -> new ErrorWithStatusCode(status, "x")))
        .extracting(CodedException::isExpected, CodedException::isTransient)
        .containsExactly(
            tuple(true, false),
            tuple(true, true),
            tuple(false, false),
            tuple(false, true),
            tuple(false, false));
    assertThat(new ErrorWithStatusCode(503, "x").withExpected(true).withTransient(false))
        .extracting("expected", "transient")
        .containsExactly(true, false);
    assertThat(new ErrorWithStatusCode("x").getStatusCode()).isEqualTo(500);
  }

  @Test
  void subclassAndFactoryBehaveAlike() {
    assertThat(List.of(new NoUser("kiko"), NO_USER.create(Map.of("name", "kiko"))))
        .extracting(
            Throwable::getMessage,
            CodedException::getCode,
            CodedException::getInfo,
            ErrorWithStatusCode::getStatusCode)
        .containsOnly(tuple("User 'kiko' not found", "NO_USER", Map.of("name", "kiko"), 404));
  }

  @Test
  void nameIsTheSubclassesOrIsOverridden() {
    assertThat(new NoUser("a").getName()).isEqualTo("NoUser");
    assertThat(new CodedException("x").withName("CartError")).hasToString("CartError: x");
  }

  @Test
  void definitionCarriesAnyBaseType() {
    IllegalArgumentException error =
        NO_USER.create(IllegalArgumentException::new, Map.of("name", "kiko"));
    assertThat(error).hasMessage("User 'kiko' not found").matches(Errors.matcher().code("no-user"));
  }

  @Test
  void messagesJoinOverThreeLinks() {
    CodedException error =
        new CodedException(
            "failed to foo", new CodedException("failed to bar", new Error("internal error")));
    assertThat(error).hasMessage("failed to foo: failed to bar: internal error");
    assertThat(error.getOwnMessage()).isEqualTo("failed to foo");
  }

  @Test
  void printfMessageTakesACause() {
    assertThat(
            new CodedException("read %s at %03d", new IOException("gone"))
                .withArguments("a.txt", 7))
        .hasMessage("read a.txt at 007: gone");
  }

  @Test
  void hiddenCauseStaysInTheChainButNotInTheMessage() {
    CodedException cause = new CodedException("db down").withInfo("host", "db1");
    CodedException error = new CodedException("request failed").withHiddenCause(cause);
    assertThat(error).hasMessage("request failed").hasNoCause();
    assertThat(error.getSuppressed()).containsExactly(cause);
    assertThat(Errors.getChain(error)).containsExactly(error, cause);
    assertThat(Errors.getFullInfo(error)).containsEntry("host", "db1");
    assertThat(Errors.getFullStack(error)).containsOnlyOnce("db down").doesNotContain("Suppressed");
  }

  @Test
  void hiddenCauseThatIsReplacedIsKeptOnce() {
    Throwable first = new IllegalStateException("first");
    Throwable second = new IllegalStateException("second");
    CodedException error = new CodedException("failed").withHiddenCause(first).withCause(second);

    assertThat(error).cause().isSameAs(second);
    assertThat(error.getSuppressed()).containsExactly(first);
    assertThat(Errors.getChain(error)).containsExactly(error, second);
  }

  @Test
  void onlyADefinitionsStringsAreTemplates() {
    ErrorDefinition kind = ErrorDefinition.builder("X").detail("It's {a} {{b}} {c} {d}").build();
    assertThat(
            kind.create(Map.of("a", "{c}"))
                .withCause(new CodedException("{c}").withInfo("c", 3))
                .getMessage())
        .isEqualTo("It's {c} {b} 3 {d}: {c}");
  }

  @Test
  void childInheritsContextAndMatchesAsItsParent() {
    ErrorDefinition parent =
        ErrorDefinition.builder("DB")
            .errno(1)
            .status(503)
            .info("module", "db")
            .info("op", "any")
            .build();
    ErrorWithStatusCode error =
        ErrorDefinition.builder("DB_READ").parent(parent).info("op", "read").build().create();
    assertThat(error.getInfo()).containsOnly(entry("module", "db"), entry("op", "read"));
    assertThat(error)
        .extracting("code", "statusCode", "errno")
        .containsExactly("DB_READ", 503, null);
    assertThat(Errors.matcher().code("DB")).accepts(error);
    assertThat(Errors.matcher().code("DB_READ")).rejects(parent.create());
  }

  @Test
  void mistakesYieldTheErrorWithAComplaint() {
    ErrorDefinition throwing =
        ErrorDefinition.builder("X")
            .status(409)
            .detail(info -> info.get("absent").toString())
            .build();
    List<CodedException> errors =
        List.of(
            new CodedException("%d items").withArguments("many"),
            NO_USER.create(),
            NO_USER.create(Map.of("name", 5)),
            throwing.create(),
            new ErrorWithStatusCode(200, "x"));
    assertThat(errors)
        .map(Throwable::getMessage)
        .containsExactly(
            "%d items [many]", "User 'null' not found", "User '5' not found", "Conflict", "x");
    assertThat(errors)
        .map(error -> error.getSuppressed()[0].getMessage())
        .containsExactly(
            "The message's arguments do not fit its format",
            "NO_USER was created without its required info 'name'",
            "NO_USER was created with info 'name' of type java.lang.Integer, not java.lang.String",
            "The detail function of X failed",
            "Status 200 is not from 400 to 599, so 500 is used");
  }

  @Test
  void strictModeRefusesNullArgumentsAndUnfilledPlaceholders() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CodedException("%s %s").strict().withArguments("a", null))
        .withMessage("Argument 2 of the message is null");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ErrorDefinition.builder("X").detail("{a}").build().create().strict())
        .withMessage("X has no value for {a}");
    assertThat(new CodedException("%s").withArguments((Object) null)).hasMessage("null");
  }

  @Test
  void multiErrorNeedsAnErrorAndCannotBeChanged() {
    assertThatIllegalArgumentException().isThrownBy(() -> new MultiError(List.of()));
    List<Throwable> members =
        new MultiError(List.of(new IOException("a"), new IOException("b"))).getErrors();
    assertThat(members).map(Throwable::getMessage).containsExactly("a", "b");
    assertThatThrownBy(() -> members.set(0, new Error()))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void multiErrorIsWhatAllItsMembersAre() {
    Throwable busy = new ErrorWithStatusCode(429, "x");
    assertThat(
            Stream.of(busy, new ErrorWithStatusCode(404, "x"), new IOException())
                .map(other -> new MultiError(List.of(busy, other))))
        .extracting("expected", "transient")
        .containsExactly(tuple(true, true), tuple(true, false), tuple(false, false));
  }

  @Test
  void survivesSerializationWithAValueThatDoesNot() throws Exception {
    record Cart(int items) {}
    CodedException error =
        new NoUser("kiko")
            .withInfo("cart", new Cart(2))
            .withCause(Errors.merge(new IOException("io"), Map.of("id", 1)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(error);
    Throwable copy =
        (Throwable)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copy)
        .isInstanceOf(NoUser.class)
        .hasMessage("User 'kiko' not found: io")
        .extracting("statusCode")
        .isEqualTo(404);
    assertThat(Errors.getFullInfo(copy))
        .containsOnly(entry("name", "kiko"), entry("cart", Map.of("items", 2)), entry("id", 1));
  }

  @Test
  void plainJacksonMapperWritesOneWithoutPrivateInfo() {
    CodedException error =
        new NoUser("kiko")
            .withPrivateInfo("table", "SECRET")
            .withCause(new MultiError(List.of(new IOException("io"))));
    JsonNode json = new JsonMapper().valueToTree(error);
    Json.assertMembers(
        json,
        Json.yaml(
            "{code: NO_USER, statusCode: 404, info: {name: kiko}, /cause/errors/0/message: io}"));
    assertThat(json.toString()).doesNotContain("SECRET");
  }
}
