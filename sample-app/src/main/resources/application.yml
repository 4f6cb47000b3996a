errors:
  catalog:
    enabled: true
  definitions:
    ORDER_NOT_FOUND:
      status: 404
      errno: 1001
      title: Order not found
      detail: "Order {orderId} doesn't exist"
      description: No order has this id. Use the id that placing the order returned.
      required-info: orderId:Long
    PRODUCT_NOT_FOUND:
      status: 404
      title: Product not found
      detail: "No product has the SKU {sku}"
      description: The shop does not sell this product. GET /products lists those that it does.
      required-info: sku
    OUT_OF_STOCK:
      status: 409
      title: Out of stock
      detail: "Only {left} of {sku} left"
      description: The order asks for more than the shop has. Nothing was reserved; order less.
      required-info: sku, left:Integer
    ALREADY_EXISTS:
      status: 409
      title: Already exists
      detail: An entry with this key exists already
      description: A key such as a product's SKU can be used once.
      exceptions: org.springframework.dao.DuplicateKeyException
    REFERENCE_TAKEN:
      parent: ALREADY_EXISTS
      detail: An order with this reference exists already
      description: The order was placed before. Give a new order a new reference.
      constraints: uk_order_reference
    CARD_DECLINED:
      status: 402
      title: Card declined
      description: The bank refused the payment. The order stays open; try another card.
  input:
    all-violations: true
  openapi:
    typed: true

shop:
  payment-url: http://localhost:${local.server.port}/bank/charges

spring:
  application:
    name: shop
  security:
    # Spring Boot prints this user's password at each start.
    user:
      name: admin
      roles: ADMIN

management:
  endpoints:
    web:
      exposure:
        include: health, metrics, errors

springdoc:
  api-docs:
    enabled: true
  swagger-ui:
    enabled: true
