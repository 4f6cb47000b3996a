package com.example.typed

import dev.errorstarter.ErrorDefinition
import dev.errorstarter.ErrorInterface
import dev.errorstarter.ErrorWithStatusCode
import java.io.IOException
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.springframework.boot.WebApplicationType
import org.springframework.boot.autoconfigure.EnableAutoConfiguration
import org.springframework.boot.builder.SpringApplicationBuilder

@JvmInline value class OrderId(val value: Long)

internal class OutOfStock(definition: ErrorDefinition) : ErrorWithStatusCode(definition)

@ErrorInterface
internal interface ShopErrors {
  fun orderNotFound(orderId: OrderId): ErrorWithStatusCode

  fun outOfStock(sku: String, left: Int = 0, cause: Throwable? = null): OutOfStock

  @ErrorInterface.Name("CONFLICT")
  fun taken(reference: String?, @ErrorInterface.Private owner: String): ErrorWithStatusCode

  fun noTeapots() = outOfStock("POT")
}

/** An error interface that is written in Kotlin. */
class ErrorInterfaceTest {

  @EnableAutoConfiguration class Shop

  @Test
  fun valueClassIsItsValue() {
    assertThat(errors.orderNotFound(OrderId(7)).info).isEqualTo(mapOf("orderId" to 7L))
  }

  @Test
  fun defaultArgumentsApplyAndTheStackStartsAtTheCaller() {
    val cause = IOException("row 7")
    val error = errors.outOfStock("TEA", cause = cause)

    assertThat(error.javaClass).isEqualTo(OutOfStock::class.java)
    assertThat(error.info).isEqualTo(mapOf("sku" to "TEA", "left" to 0))
    assertThat(error.cause).isSameAs(cause)
    assertThat(error.stackTrace[0].methodName)
      .isEqualTo("defaultArgumentsApplyAndTheStackStartsAtTheCaller")
  }

  @Test
  fun nullAndPrivateInfoAreNotSent() {
    val error = errors.taken(null, "Ada")

    assertThat(error.code).isEqualTo("CONFLICT")
    assertThat(error.info).isEmpty()
  }

  @Test
  fun functionWithABodyRunsAsWritten() {
    assertThat(errors.noTeapots().ownMessage).isEqualTo("Only 0 of POT left")
  }

  private companion object {
    val errors: ShopErrors =
      SpringApplicationBuilder(Shop::class.java)
        .web(WebApplicationType.NONE)
        .run(
          "--errors.definitions.ORDER_NOT_FOUND.status=404",
          "--errors.definitions.ORDER_NOT_FOUND.required-info=orderId:Long",
          "--errors.definitions.OUT_OF_STOCK.status=409",
          "--errors.definitions.OUT_OF_STOCK.detail=Only {left} of {sku} left",
        )
        .use { it.getBean(ShopErrors::class.java) }
  }
}
