package com.example.kotlin

import dev.errorstarter.ErrorRegistry
import dev.errorstarter.ErrorWithStatusCode
import jakarta.validation.Valid
import jakarta.validation.constraints.AssertTrue
import jakarta.validation.constraints.Min
import jakarta.validation.constraints.NotBlank
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.withContext
import org.springframework.web.bind.annotation.BindParam
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PathVariable
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestBody
import org.springframework.web.bind.annotation.RequestParam
import org.springframework.web.bind.annotation.RestController

@JvmInline
value class Sku(val text: String) {
  init {
    require(text.length >= 3) { "SECRET" }
    if (text == "old") throw ErrorWithStatusCode(410, "No longer sold").withCode("RETIRED")
  }
}

@JvmInline value class OrderId(val number: Long)

@JvmInline
value class Card(val digits: String) {
  override fun toString() = "ending in " + digits.takeLast(2)
}

data class Order(
  val name: String,
  val count: Int,
  val tags: List<@NotBlank String> = emptyList(),
  @get:AssertTrue val isOpen: Boolean = true,
)

data class Near(val city: String)

data class Search(
  @BindParam("q") val words: String,
  @BindParam("n") @field:Min(1) val count: Int = 1,
  val near: Near? = null,
)

data class Page(val number: Int) {
  init {
    require(number > 0) { "SECRET" }
  }
}

/** Routes with what only Kotlin has: non-null types, value classes and suspension. */
@RestController
class Shop(private val errors: ErrorRegistry) {
  @PostMapping("/orders") suspend fun order(@Valid @RequestBody order: Order) = "ok"

  @GetMapping("/search") suspend fun search(@Valid search: Search) = "ok"

  @GetMapping("/page") fun page(page: Page) = "ok"

  @GetMapping("/plain/{sku}")
  fun plain(@RequestParam(defaultValue = "") note: String, @PathVariable sku: Sku) = "ok"

  @GetMapping("/suspending/{sku}") suspend fun suspending(@PathVariable sku: Sku) = "ok"

  @GetMapping("/own/{sku}") fun own(@PathVariable sku: Sku) = Sku(sku.text.take(1)).text

  @GetMapping("/missing")
  suspend fun missing(): String =
    withContext(Dispatchers.Default) {
      throw errors["NO_ORDER", mapOf("id" to OrderId(5), "card" to Card("1234"))]
    }
}
