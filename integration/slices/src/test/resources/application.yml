spring:
  config:
    import: classpath:errors.yml
  main:
    banner-mode: "off"
