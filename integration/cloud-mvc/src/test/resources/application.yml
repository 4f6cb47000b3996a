spring.cloud.inetutils.ignored-interfaces: .*
spring.cloud.openfeign.client.config.impatient.read-timeout: 100
spring.cloud.openfeign.client.config.impatient.connect-timeout: 10000
resilience4j:
  circuitbreaker.instances.tripped: {sliding-window-size: 1, minimum-number-of-calls: 1}
  timelimiter:
    configs.default.timeout-duration: 20s
    instances.limited.timeout-duration: 100ms
