errors:
  masked-keys: iban
  interfaces: com.example.acme.codes.AcmeErrors
  definitions:
    TENANT_SUSPENDED:
      status: 403
      detail: "The tenant {tenant} is suspended"
    INVALID_STATE:
      status: 409
      title: Not possible now
