errors.response.fill-empty: true
spring.cloud.inetutils.ignored-interfaces: .*
spring.cloud.gateway.server.webflux.routes:
  - {id: up, uri: "${up}", predicates: ["Path=/up/**"]}
  - {id: down, uri: "${down}", predicates: ["Path=/down/**"]}
  - {id: timed, uri: "${up}", predicates: ["Path=/timed/**"], metadata: {response-timeout: 100}}
  - {id: balanced, uri: "lb://till", predicates: ["Path=/balanced/**"]}
  - {id: retried, uri: "${up}", predicates: ["Path=/retried/**"], filters: ["Retry=1"]}
  - {id: limited, uri: "${up}", predicates: ["Path=/limited/**"], filters: ["CircuitBreaker=limited"]}
  - {id: tripped, uri: "${down}", predicates: ["Path=/tripped/**"], filters: ["CircuitBreaker=tripped"]}
  - {id: sized, uri: "${up}", predicates: ["Path=/sized/**"], filters: [{name: RequestSize, args: {maxSize: 5B}}]}
  - {id: cached, uri: "${up}", predicates: ["Path=/cached/**"], filters: [{name: CacheRequestBody, args: {bodyClass: java.lang.String}}]}
  - {id: rated, uri: "${up}", predicates: ["Path=/rated/**"], filters: [{name: RequestRateLimiter}]}
  - id: picky
    uri: ${up}
    predicates: ["Path=/picky/**"]
    filters: [{name: CircuitBreaker, args: {name: picky, statusCodes: "500"}}]
resilience4j:
  circuitbreaker.instances.tripped: {sliding-window-size: 1, minimum-number-of-calls: 1}
  timelimiter:
    configs.default.timeout-duration: 20s
    instances.limited.timeout-duration: 100ms
