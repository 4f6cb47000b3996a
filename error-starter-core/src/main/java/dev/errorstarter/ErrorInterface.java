package dev.errorstarter;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface whose methods create errors. In the application's packages it becomes a bean,
 * and each method is checked against the definitions at start; in a test slice, when the bean is
 * first needed. {@link ErrorRegistry#implement} does the same by hand.
 *
 * <pre>
 * &#64;ErrorInterface
 * interface ShopErrors {
 *   ErrorWithStatusCode outOfStock(String sku, int left, Throwable cause);
 *
 *   PaymentDeclined paymentDeclined(&#64;ErrorInterface.Private String holder);
 * }
 *
 * class PaymentDeclined extends ErrorWithStatusCode {
 *   PaymentDeclined(ErrorDefinition definition) {
 *     super(definition);
 *   }
 * }
 *
 * throw shopErrors.outOfStock("POT", 2, failure);
 * </pre>
 *
 * <p>A method's name is the code, here {@code OUT_OF_STOCK}. One {@link Throwable} parameter is the
 * cause. The others are the info, under their names, so compile with {@code -parameters}. A null
 * argument is left out, and never makes the call throw, not even in strict mode. Default methods
 * run as written.
 *
 * <p>A method returns {@link ErrorWithStatusCode} or a supertype. Since 1.2.0 it may also return a
 * subclass with a constructor that takes just an {@link ErrorDefinition}, so that {@code catch},
 * {@code noRollbackFor} and retry rules have a class to name.
 *
 * @since 1.1.0
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface ErrorInterface {

  /** Gives a method's code, or a parameter's info key, in place of its Java name. */
  @Documented
  @Target({ElementType.METHOD, ElementType.PARAMETER})
  @Retention(RetentionPolicy.RUNTIME)
  @interface Name {

    /** The code in any spelling, or the exact key. */
    String value();
  }

  /** Keeps a parameter for the logs: info becomes private info, and a cause a hidden cause. */
  @Documented
  @Target(ElementType.PARAMETER)
  @Retention(RetentionPolicy.RUNTIME)
  @interface Private {}
}
