package com.example.kotlin

import com.example.support.App
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.params.AfterParameterizedClassInvocation
import org.junit.jupiter.params.BeforeParameterizedClassInvocation
import org.junit.jupiter.params.ParameterizedClass
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.CsvSource
import org.junit.jupiter.params.provider.ValueSource

/** Kotlin's types give the same violations as Java's, and name no class. */
@ParameterizedClass(name = "{0}")
@ValueSource(strings = ["servlet", "reactive"])
class KotlinTest(val stack: String) {
  @ParameterizedTest
  @CsvSource(
    """{"count": 1} | #/name | REQUIRED""",
    """{"name": null, "count": 1} | #/name | REQUIRED""",
    """{"name": "a"} | #/count | REQUIRED""",
    """{"name": "a", "count": 1, "tags": [null]} | #/tags/0 | REQUIRED""",
    """{"name": "a", "count": 1, "tags": [""]} | #/tags/0 | NOT_BLANK""",
    """{"name": "a", "count": 1, "isOpen": false} | #/isOpen | ASSERT_TRUE""",
    delimiter = '|',
  )
  fun valueInTheBodyHasItsPointer(body: String, pointer: String, code: String) {
    app.post("/orders", body).`is`(400, "{/errors/0/pointer: '$pointer', /errors/0/code: $code}")
  }

  @ParameterizedTest
  @CsvSource(
    "/search, q, REQUIRED",
    "/search?q=a&n=0, n, MIN",
    "/search?q=a&near.street=b, near.city, REQUIRED",
    "/page, number, REQUIRED",
    "/page?number=0, number, INVALID",
    "/plain/a, sku, INVALID",
    "/suspending/a, sku, INVALID",
  )
  fun parameterIsNamed(request: String, name: String, code: String) {
    val reply = app.get(request)
    reply.`is`(400, "{/errors/0/parameter: $name, /errors/0/code: $code, /errors/1: null}")
    assertThat(reply.body()).doesNotContain("com.example", "SECRET")
  }

  @Test
  fun codedErrorOfAValueClassDecides() {
    app.get("/suspending/old").`is`(410, "{code: RETIRED}")
  }

  @Test
  fun valueClassThatTheHandlerMakesIsItsOwnFault() {
    app.get("/own/abc").`is`(500, "{code: UNKNOWN_ERROR}")
  }

  @Test
  fun valueClassPrintsAsItsValueUnlessItHasItsOwnText() {
    app.get("/missing").`is`(404, "{detail: No order 5 for the card ending in 34, /info/id: 5}")
  }

  companion object {
    private lateinit var app: App

    @JvmStatic
    @BeforeParameterizedClassInvocation
    fun start(stack: String) {
      app =
        App(
          Shop::class.java,
          "spring.main.web-application-type=$stack",
          "errors.definitions.NO_ORDER.status=404",
          "errors.definitions.NO_ORDER.detail=No order {id} for the card {card}",
        )
    }

    @JvmStatic @AfterParameterizedClassInvocation fun stop() = app.close()
  }
}
