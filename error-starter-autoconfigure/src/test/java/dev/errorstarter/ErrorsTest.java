package dev.errorstarter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.errorstarter.rig.Hostile;
import dev.errorstarter.rig.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ErrorsTest {
  private final IOException root = new IOException("internal error");
  private final CodedException bar =
      new CodedException("failed to bar", root)
          .withCode("BAR")
          .withInfo(Map.of("userId", 456, "table", "t"));
  private final CodedException foo =
      new CodedException("failed to foo", bar).withName("FooError").withInfo("userId", 123);

  @Test
  void outerInfoWinsOnRepeatedKey() {
    assertThat(Errors.getFullInfo(foo)).containsOnly(entry("userId", 123), entry("table", "t"));
    assertThat(Errors.getFullInfo(null)).isEmpty();
    assertThat(Errors.getFullInfo(root)).isEmpty();
  }

  @Test
  void findsLinksByDepthTestAndClass() {
    assertThat(Errors.getChain(foo)).containsExactly(foo, bar, root);
    assertThat(Errors.getRoot(foo)).isSameAs(root);
    assertThat(Errors.getLink(foo, 1)).containsSame(bar);
    assertThat(Errors.getLink(foo, 3)).isEmpty();
    assertThat(Errors.find(foo, (link, depth) -> depth > 0 && link instanceof CodedException))
        .containsSame(bar);
    assertThat(Errors.find(foo, IOException.class)).containsSame(root);
  }

  @Test
  void causeCheckIncludesTheErrorItself() {
    assertThat(
            List.of(
                Errors.hasCauseInstanceOf(root, IOException.class),
                Errors.hasCauseInstanceOf(foo, IOException.class),
                Errors.hasCauseInstanceOf(foo, Error.class),
                Errors.hasCauseInstanceOf(null, Throwable.class)))
        .containsExactly(true, true, false, false);
  }

  @Test
  void streamAsksForACauseOnlyWhenNeeded() {
    AtomicInteger asked = new AtomicInteger();
    Throwable counting =
        new Exception() {
          @Override
          public synchronized Throwable getCause() {
            asked.incrementAndGet();
            return root;
          }
        };
    assertThat(Errors.stream(counting).findFirst()).containsSame(counting);
    assertThat(asked).hasValue(0);
  }

  @Test
  void matchersRulesMustHoldOnTheSameLink() {
    assertThat(
            Errors.matcher().code("bar").info("userId", 456L).type(CodedException.class).find(foo))
        .containsSame(bar);
    assertThat(Errors.matcher().name("FooError").where(link -> link.getCause() == bar))
        .accepts(foo)
        .rejects(bar, null);
    assertThat(Errors.matcher().code("BAR").info("userId", 123)).rejects(foo);
  }

  @Test
  void mergeReturnsTheSameObjectWithItsType() {
    IOException same = Errors.markTransient(Errors.merge(root, Map.of("file", "a")));
    assertThat(same).isSameAs(root);
    assertThat(Errors.getFullInfo(foo)).containsEntry("file", "a");
    assertThat(foo.isTransient()).isTrue();
  }

  @Test
  void infoThatAThrowableCannotTakeIsLogged() {
    List<String> warnings = new ArrayList<>();
    java.util.logging.Logger log = java.util.logging.Logger.getLogger(Errors.class.getName());
    log.setLevel(java.util.logging.Level.WARNING);
    log.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      Errors.merge(new RuntimeException("x", null, false, false) {}, Map.of("id", 7));
    } finally {
      log.setFilter(null);
    }
    assertThat(warnings).singleElement().asString().contains("cannot take the info {id=7}");
  }

  @Test
  void chainLinksExistingErrorsAndReturnsTheLast() {
    Exception middle = new IllegalStateException("middle");
    Exception outer = new Exception("outer");
    assertThat(Errors.chain(root, middle, outer)).isSameAs(outer);
    assertThat(Errors.getChain(outer)).containsExactly(outer, middle, root);
    assertThat(Errors.chain(foo, new Exception("taken", root)).getSuppressed())
        .containsExactly(foo);
  }

  @Test
  void handleDeliversToACallbackAFutureOrBoth() {
    List<Throwable> received = new ArrayList<>();
    CompletableFuture<String> future = new CompletableFuture<>();
    assertThat(Errors.handle(foo, received::add, null)).isCompletedWithValue(null);
    assertThat(Errors.handle(bar, received::add, future)).isSameAs(future);
    assertThat(received).containsExactly(foo, bar);
    assertThatThrownBy(future::join).cause().isSameAs(bar);
    assertThatThrownBy(Errors.handle(root, null, new CompletableFuture<>())::join)
        .cause()
        .isSameAs(root);
    assertThatThrownBy(Errors.handle(root, null, null)::join).cause().isSameAs(root);
  }

  @Test
  void rethrowLooksThroughCompletionException() {
    CompletableFuture<String> failed =
        CompletableFuture.<String>failedFuture(root).thenApply(String::strip);
    assertThatThrownBy(failed.exceptionally(Errors.rethrow("could not load"))::join)
        .cause()
        .hasMessage("could not load: internal error")
        .cause()
        .isSameAs(root);
    assertThatThrownBy(
            failed.exceptionally(Errors.rethrowAs(ErrorDefinition.builder("LOAD").build()))::join)
        .cause()
        .hasFieldOrPropertyWithValue("code", "LOAD")
        .cause()
        .isSameAs(root);
  }

  @Test
  void callWrapsCheckedExceptionsAndKeepsTheInterrupt() {
    assertThat(Errors.call("x", () -> 5)).isEqualTo(5);
    assertThatThrownBy(
            () ->
                Errors.run(
                    "could not wait",
                    () -> {
                      throw new InterruptedException("stop");
                    }))
        .hasMessage("could not wait: stop");
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anyValueCanBeACause() {
    assertThat(Errors.toError(root)).isSameAs(root);
    assertThat(new CodedException("outer", Errors.toError("just text")))
        .hasMessage("outer: just text");
    assertThat(Errors.getFullInfo(Errors.toError(List.of(1)))).containsEntry("value", List.of(1));
  }

  @Test
  void fullStackHasEveryCauseAndCanFoldFrameworkFrames() {
    assertThat(headings(Errors.getFullStack(foo)))
        .containsExactly(
            "FooError: failed to foo",
            "Caused by: dev.errorstarter.CodedException: failed to bar",
            "Caused by: java.io.IOException: internal error");
    assertThat(Errors.getFullStack(foo)).contains("org.junit");
    assertThat(Errors.getFullStack(foo, StackOption.FOLD_FRAMES))
        .contains("ErrorsTest.<init>", " folded")
        .doesNotContain("org.junit", "reflect");
    assertThat(headings(Errors.getOwnStack(foo))).containsExactly("FooError: failed to foo");
  }

  @Test
  void severalCausesPrintInOrder() {
    assertThat(Errors.getFullStack(new MultiError(List.of(new Error("one"), new Error("two")))))
        .containsSubsequence(
            "Suppressed: java.lang.Error: one", "Suppressed: java.lang.Error: two");
  }

  @Test
  void printedFormsShowTheDefaultInfoOfADefinition() {
    Throwable error =
        ErrorDefinition.builder("NO_SEAT")
            .info("help", "/help/{row}")
            .build()
            .create(Map.of("row", 3));

    assertThat(Errors.render(error).lines().findFirst().orElseThrow())
        .endsWith("{row=3, help=/help/3}");
    assertThat(Errors.toMap(error)).containsEntry("info", Map.of("row", 3, "help", "/help/3"));
  }

  @Test
  void renderGivesALinePerLinkThenTheRootsStack() {
    assertThat(Errors.render(foo).lines().limit(4))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("FooError: failed to foo {userId=123}"),
            line -> assertThat(line).startsWith("Caused by: CodedException [BAR]: failed to bar {"),
            line -> assertThat(line).isEqualTo("Caused by: IOException: internal error"),
            line -> assertThat(line).startsWith("\tat dev.errorstarter.ErrorsTest"));
    assertThat(
            Errors.render(foo, StackOption.ALL_STACKS)
                .lines()
                .filter(line -> line.contains("ErrorsTest.<init>")))
        .hasSize(3);
  }

  @Test
  void toMapIsReadyForJson() {
    JsonNode map = new JsonMapper().valueToTree(Errors.toMap(bar.withInfo("token", "SECRET")));
    Json.assertMembers(
        map,
        Json.yaml(
            "{name: CodedException, code: BAR, message: failed to bar, /info/token: '***', /causes/0/name: IOException, /causes/1: null}"));
    assertThat(map.at("/stack/0").asString()).contains("ErrorsTest.<init>");
  }

  @Test
  void cycleEndsEveryWalk() {
    root.initCause(foo);
    assertThat(Errors.hasCycle(foo)).isTrue();
    assertThat(Errors.hasCycle(new Exception(new Error()))).isFalse();
    assertEveryFunctionWalks(foo, 3, root);
  }

  @Test
  void messageThatThrowsEndsNoWalk() {
    Hostile hostile = new Hostile();
    CodedException error = new CodedException("outer", hostile).withInfo("value", new Hostile());
    assertThat(error.getMessage())
        .isEqualTo("outer: [getMessage() threw java.lang.IllegalStateException]");
    assertEveryFunctionWalks(error, 2, hostile);
  }

  @Test
  void hundredThousandLinksAreWalked() {
    ErrorDefinition kind = ErrorDefinition.builder("STEP").status(409).detail("{n}").build();
    // On a thread of its own, each link has only a few frames to remember.
    Throwable error =
        CompletableFuture.supplyAsync(
                () -> {
                  Throwable chain = root;
                  for (int i = 1; i < 100_000; i++) {
                    chain = kind.create(Map.of("n", i, "key" + i, i)).withCause(chain);
                  }
                  return chain;
                })
            .join();
    assertThat(Errors.getFullInfo(error)).hasSize(100_000).containsEntry("n", 99_999);
    assertThat(error.getMessage().endsWith("2: 1: internal error")).isTrue();
    assertEveryFunctionWalks(error, 100_000, root);
  }

  private static void assertEveryFunctionWalks(Throwable error, int links, Throwable last) {
    assertThat(Errors.getChain(error).size()).isEqualTo(links);
    assertThat(Errors.getRoot(error) == last).isTrue();
    assertThat(Errors.getFullInfo(error).size()).isPositive();
    assertThat(
            Errors.matcher().code("NONE").test(error)
                || Errors.hasCauseInstanceOf(error, Error.class)
                || Errors.isTransient(error))
        .isFalse();
    assertThat(headings(Errors.getFullStack(error)).size()).isBetween(links, links + 1);
    assertThat(headings(Errors.render(error)).size()).isEqualTo(links);
    assertThat(((List<?>) Errors.toMap(error).get("causes")).size()).isEqualTo(links - 1);
    assertThat(Errors.getChain(Errors.normalize(error)).size()).isBetween(links, links + 1);
  }

  private static List<String> headings(String stack) {
    return stack.lines().filter(line -> !line.startsWith("\t")).toList();
  }
}
