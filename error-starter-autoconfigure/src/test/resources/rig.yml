server:
  address: 127.0.0.1
  port: 0
  shutdown: immediate
  max-http-request-header-size: 8KB
spring:
  main:
    banner-mode: "off"
  messages:
    basename: rig-messages
  mustache:
    check-template-location: false
  mvc:
    async:
      request-timeout: 10s
  servlet:
    multipart:
      max-file-size: 1KB
  webflux:
    multipart:
      max-in-memory-size: 512B
      max-disk-usage-per-part: 1KB
logging:
  level:
    root: warn
springdoc:
  api-docs:
    enabled: true
errors:
  bugs-url: https://shop.example/bugs
  catalog:
    enabled: true
  definitions:
    ORDER_NOT_FOUND:
      status: 404
      errno: 1001
      title: Order not found
      detail: "Order {orderId} doesn't exist"
      description: "Check the <id> & try again. <script>document.title = 'hacked'</script>"
      required-info: orderId
    ORDER_ARCHIVED:
      parent: ORDER_NOT_FOUND
      status: 410
    BANK_BUSY:
      status: 503
      retry-after: 30s
      info:
        apiKey: SECRET
    DECLINED:
      code: PAY-001
      status: 402
      log-level: info
    BAD_STATE:
      status: 409
      detail: That cannot be done now
      exceptions: java.util.ConcurrentModificationException
    LOGIN_FAILED:
      status: 400
      detail: "{user} tried {password}"
