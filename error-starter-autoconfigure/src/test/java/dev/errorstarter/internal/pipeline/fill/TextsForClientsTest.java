package dev.errorstarter.internal.pipeline.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.errorstarter.CodedException;
import dev.errorstarter.ErrorDefinition;
import dev.errorstarter.ErrorRegistry;
import dev.errorstarter.ErrorWithStatusCode;
import dev.errorstarter.internal.pipeline.ProblemPipeline;
import dev.errorstarter.internal.pipeline.decide.FailureContext;
import dev.errorstarter.internal.text.ValueText;
import dev.errorstarter.rig.Pipelines;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a text for a client shows of a value, and how much of the value is read for it. */
class TextsForClientsTest {
  private static final ProblemPipeline PIPELINE = Pipelines.of(ProblemSettings.DEFAULT);

  record Employee(String name, @JsonIgnore String salary) {}

  record Money(int amount, String currency) {
    @Override
    public String toString() {
      return amount + " " + currency;
    }
  }

  /**
   * Its text is Lombok's, with the balance excluded. Its JSON has the balance, but not the bank.
   */
  public static class Account {
    public final String owner = "Kim";
    public final int balance = 900;
    @JsonIgnore public final String bank = "SECRET";

    @Override
    public String toString() {
      return "Account(owner=" + owner + ", bank=" + bank + ")";
    }
  }

  record Transfer(Account from) {}

  public static class Contract {
    @JsonIgnore final Employee employee = new Employee("Kim", "SECRET");
    public final int id = 7;

    @Override
    public String toString() {
      return "contract of " + employee;
    }
  }

  public static class Cart {
    public final List<Item> items = new ArrayList<>();
  }

  public static class Item {
    static final AtomicInteger READS = new AtomicInteger();
    private final Cart cart;

    Item(Cart cart) {
      this.cart = cart;
    }

    public Cart getCart() {
      READS.incrementAndGet();
      return cart;
    }
  }

  record Book(List<String> pages) {}

  @Test
  void textShowsNoFieldThatTheJsonHides() {
    assertThat(detail("{v}", new Employee("Kim", "SECRET"))).isEqualTo("{name=Kim}");
    assertThat(detail("{v}", List.of(new Account()))).isEqualTo("[{balance=900, owner=Kim}]");
    assertThat(detail("{v}", new Contract())).isEqualTo("{id=7}");
    assertThat(detail("{v}", List.of(new Money(5, "EUR")))).isEqualTo("[5 EUR]");
  }

  @Test
  void argumentShowsOnlyWhatBothItsTextAndItsJsonShow() {
    for (String message : List.of("%s, %s", "{0}, {1}")) {
      assertThat(
              send(
                  new ErrorWithStatusCode(409, message)
                      .withArguments(new Account(), new Transfer(new Account()))))
          .containsEntry("detail", "{owner=Kim}, {from={owner=Kim}}");
    }
  }

  @Test
  void infoThatAnOuterErrorWithholdsShowsNoMoreThanItsText() {
    Throwable inner = definition("{v}").create(Map.of("v", new Account()));

    assertThat(send(new CodedException("x", inner).withPrivateInfo("v", 1)))
        .containsEntry("detail", "{owner=Kim}")
        .doesNotContainKey("info");
  }

  static class Refusal extends CodedException {
    Refusal(Object argument) {
      super("refused %s");
      withArguments(argument);
    }
  }

  @Test
  void messageOfAMappedCodedErrorShowsNoHiddenField() {
    ErrorRegistry registry =
        ErrorRegistry.standard()
            .register(
                definition("{exception.message}").toBuilder().exceptions(Refusal.class).build());
    ProblemPipeline pipeline =
        ProblemPipeline.bare(registry, ProblemSettings.DEFAULT, Pipelines.VALUES);
    Throwable refusal = new Refusal(new Employee("Kim", "SECRET"));

    assertThat(pipeline.report(pipeline.decide(refusal, FailureContext.NONE)).members())
        .containsEntry("detail", "refused {name=Kim}");
  }

  record Shipment(Cart cart) {}

  @Test
  void messageShowsNoMoreOfARecordsComponentThanItsText() {
    assertThat(new CodedException("%s").withArguments(new Shipment(new Cart())))
        .hasMessageStartingWith("{cart=" + Cart.class.getName() + "@");
  }

  @Test
  void argumentsFillDefaultsAndAMissingOneLeavesTheTextOut() {
    ErrorDefinition loan =
        definition("Late").toBuilder()
            .info("loan", "{0}")
            .info("links", Map.of("self", "/loans/{0}"))
            .build();

    assertThat(send(loan.create().withArguments("L-17")))
        .containsEntry("info", Map.of("loan", "L-17", "links", Map.of("self", "/loans/L-17")));
    assertThat(send(new ErrorWithStatusCode(404, "{0} is {1} days late").withArguments("L-17")))
        .doesNotContainKey("detail");
  }

  @Test
  void detailFunctionThatPrintsARecordShowsNoHiddenField() {
    ErrorDefinition onLeave =
        ErrorDefinition.builder("ON_LEAVE")
            .status(409)
            .detail(info -> info.get("v") + " is away")
            .build();

    assertThat(send(onLeave.create(Map.of("v", new Employee("Kim", "SECRET")))))
        .containsEntry("detail", "{name=Kim} is away");
  }

  @Test
  void moreEntitiesThatPointToEachOtherAreNotReadMoreOften() {
    List<Integer> reads = new ArrayList<>();
    for (int size : new int[] {500, 5000}) {
      Cart cart = new Cart();
      IntStream.range(0, size).forEach(i -> cart.items.add(new Item(cart)));
      Item.READS.set(0);
      assertThat(detail("{v}", cart.items)).startsWith("[…").hasSizeLessThan(100);
      reads.add(Item.READS.get());
    }
    assertThat(reads.get(1)).isEqualTo(reads.get(0));
  }

  @Test
  void messageOfAHugeValueIsCut() {
    Book book = new Book(Collections.nCopies(100_000, "text ".repeat(20_000)));

    assertThat(definition("{v}").create(Map.of("v", book)).getMessage()).hasSizeLessThan(101_000);
  }

  @Test
  void onlyAnErrorWithAStatusCodeSendsItsOwnMessage() {
    assertThat(
            send(
                new CodedException("SECRET %s").withArguments("SECRET").withCode("UPSTREAM_ERROR")))
        .containsEntry("detail", "A service that this one depends on failed.");
    assertThat(send(new ErrorWithStatusCode(502, "Mine").withCode("UPSTREAM_ERROR")))
        .containsEntry("detail", "Mine");
  }

  @Test
  void argumentsFillNumberedPlaceholders() {
    ErrorWithStatusCode late =
        definition("Loan {0} isn''t back: {1,number} days, 5% of {fee}")
            .create(Map.of("fee", 8))
            .withArguments("{1}", 1200);

    assertThat(send(late)).containsEntry("detail", "Loan {1} isn't back: 1,200 days, 5% of 8");
    assertThat(late)
        .hasMessage("Loan {1} isn't back: 1,200 days, 5% of 8")
        .hasNoSuppressedExceptions();
    assertThat(new CodedException("{0} lacks {id}").withArguments("A")).hasMessage("A lacks {id}");
    assertThat(new CodedException("%s must match x{0}").withArguments("A"))
        .hasMessage("A must match x{0}");
  }

  @Test
  void textOrEntryThatLacksAValueIsLeftOutButStaysInTheMessage() {
    ErrorWithStatusCode error =
        definition("Order {id} of {shop}").toBuilder()
            .title("No order in {shop}")
            .info("next", "/shops/{shop}")
            .info("links", Map.of("all", List.of("/orders/{id}", "/shops/{shop}", "\\d{3}")))
            .build()
            .create(Map.of("id", 7));

    assertThat(send(error))
        .containsEntry("title", "Conflict")
        .containsEntry(
            "info", Map.of("id", 7, "links", Map.of("all", List.of("/orders/7", "\\d{3}"))))
        .doesNotContainKey("detail");
    assertThat(error).hasMessage("Order 7 of {shop}");
  }

  @Test
  void currencyIsRefusedInADefinitionAndPlainInATranslation() {
    for (String template :
        List.of(
            "{sum,number,currency}",
            "{sum,number,¤0.00}",
            "{n,choice,0#{sum, number, CURRENCY}}")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> definition(template))
          .withMessageContaining("Write {sum,number,0.00} {currency}");
    }
    assertThat(
            ValueText.DEFAULT.fill(
                "{sum,number,currency}", Map.of("sum", new BigDecimal("12.50")), Locale.GERMANY))
        .isEqualTo("12.50");
  }

  @Test
  void streamIsReadAndClosedAtOnce() {
    AtomicInteger closed = new AtomicInteger();
    CodedException error =
        new CodedException("x").withInfo("ids", Stream.of(1, 2).onClose(closed::incrementAndGet));

    assertThat(closed).hasValue(1);
    assertThat(error.getInfo()).isEqualTo(Map.of("ids", List.of(1, 2)));
  }

  private static ErrorDefinition definition(String detail) {
    return ErrorDefinition.builder("X").status(409).detail(detail).build();
  }

  private static String detail(String template, Object value) {
    return (String) send(definition(template).create(Map.of("v", value))).get("detail");
  }

  private static Map<String, Object> send(Throwable error) {
    return PIPELINE.report(PIPELINE.decide(error, FailureContext.NONE)).members();
  }
}
