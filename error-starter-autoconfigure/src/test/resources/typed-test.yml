spring:
  config:
    import: classpath:typed.yml, classpath:typed-utf8.properties
---
spring:
  config:
    activate:
      on-profile: archive
errors:
  definitions:
    ORDER_NOT_FOUND:
      status: 410
