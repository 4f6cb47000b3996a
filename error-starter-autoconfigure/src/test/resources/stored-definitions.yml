# What release 1.2.0 loaded from each setup, recorded with its jar. Never change an entry: users' files are stored data.
#   files, encoding    the files in the app's configuration folder; UTF-8 by default
#   variables, prefix  the environment variables, and the app's environment prefix
#   loaded             each definition that is not a built-in one as it comes

- name: the sample of 1.0.0, with a JDK class for Spring's
  files:
    application.yml: |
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
            description: A product's SKU and an order's reference can each be used once.
            exceptions: java.sql.SQLException
          CARD_DECLINED:
            status: 402
            title: Card declined
            description: The bank refused the payment. The order stays open; try another card.
  loaded:
    - "ALREADY_EXISTS {code=ALREADY_EXISTS, status=409, title=Already exists, detail=An entry with this key exists already, description=A product's SKU and an order's reference can each be used once., exceptions=[class java.sql.SQLException], expected=true, transient=false}"
    - "CARD_DECLINED {code=CARD_DECLINED, status=402, title=Card declined, description=The bank refused the payment. The order stays open; try another card., expected=true, transient=false}"
    - "ORDER_NOT_FOUND {code=ORDER_NOT_FOUND, status=404, errno=1001, title=Order not found, detail=Order {orderId} doesn't exist, description=No order has this id. Use the id that placing the order returned., required-info={orderId=class java.lang.Long}, expected=true, transient=false}"
    - "OUT_OF_STOCK {code=OUT_OF_STOCK, status=409, title=Out of stock, detail=Only {left} of {sku} left, description=The order asks for more than the shop has. Nothing was reserved; order less., required-info={left=class java.lang.Integer, sku=class java.lang.Object}, expected=true, transient=false}"
    - "PRODUCT_NOT_FOUND {code=PRODUCT_NOT_FOUND, status=404, title=Product not found, detail=No product has the SKU {sku}, description=The shop does not sell this product. GET /products lists those that it does., required-info={sku=class java.lang.Object}, expected=true, transient=false}"

- name: the sample of 1.2.0, with a JDK class for Spring's
  files:
    application.yml: |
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
            description: A product's SKU and an order's reference can each be used once.
            exceptions: java.sql.SQLException
          CARD_DECLINED:
            status: 402
            title: Card declined
            description: The bank refused the payment. The order stays open; try another card.
        input:
          all-violations: true
        openapi:
          typed: true
  loaded:
    - "ALREADY_EXISTS {code=ALREADY_EXISTS, status=409, title=Already exists, detail=An entry with this key exists already, description=A product's SKU and an order's reference can each be used once., exceptions=[class java.sql.SQLException], expected=true, transient=false}"
    - "CARD_DECLINED {code=CARD_DECLINED, status=402, title=Card declined, description=The bank refused the payment. The order stays open; try another card., expected=true, transient=false}"
    - "ORDER_NOT_FOUND {code=ORDER_NOT_FOUND, status=404, errno=1001, title=Order not found, detail=Order {orderId} doesn't exist, description=No order has this id. Use the id that placing the order returned., required-info={orderId=class java.lang.Long}, expected=true, transient=false}"
    - "OUT_OF_STOCK {code=OUT_OF_STOCK, status=409, title=Out of stock, detail=Only {left} of {sku} left, description=The order asks for more than the shop has. Nothing was reserved; order less., required-info={left=class java.lang.Integer, sku=class java.lang.Object}, expected=true, transient=false}"
    - "PRODUCT_NOT_FOUND {code=PRODUCT_NOT_FOUND, status=404, title=Product not found, detail=No product has the SKU {sku}, description=The shop does not sell this product. GET /products lists those that it does., required-info={sku=class java.lang.Object}, expected=true, transient=false}"

- name: the tutorial
  files:
    application.yml: |
      errors:
        definitions:
          PRODUCT_NOT_FOUND:
            status: 404
            title: Product not found
            detail: "No product has the SKU {sku}"
          OUT_OF_STOCK:
            status: 409
            title: Out of stock
            detail: "Only {left} of {sku} left"
  loaded:
    - "OUT_OF_STOCK {code=OUT_OF_STOCK, status=409, title=Out of stock, detail=Only {left} of {sku} left, expected=true, transient=false}"
    - "PRODUCT_NOT_FOUND {code=PRODUCT_NOT_FOUND, status=404, title=Product not found, detail=No product has the SKU {sku}, expected=true, transient=false}"

- name: the manual
  files:
    application.yml: |
      errors:
        definitions:
          PAYMENT_FAILED:
            status: 402
            detail: "Order {orderId} could not be paid"
            required-info: orderId:Long
          CARD_EXPIRED:
            parent: PAYMENT_FAILED
            code: PAY-002
    application.properties: |
      errors.definitions.SHELF_FULL.status=409
      errors.definitions.SHELF_FULL.exceptions=java.sql.SQLException
      errors.definitions.SHELF_FULL.detail={exception.message}
      errors.definitions.SHELF_FULL.info.state={exception.errorCode}
  loaded:
    - "CARD_EXPIRED {code=PAY-002, status=402, title=Payment Required, detail=Order {orderId} could not be paid, parent=PAYMENT_FAILED, required-info={orderId=class java.lang.Long}, expected=true, transient=false}"
    - "PAYMENT_FAILED {code=PAYMENT_FAILED, status=402, title=Payment Required, detail=Order {orderId} could not be paid, required-info={orderId=class java.lang.Long}, expected=true, transient=false}"
    - "SHELF_FULL {code=SHELF_FULL, status=409, title=Conflict, detail={exception.message}, info={state=String({exception.errorCode})}, exceptions=[class java.sql.SQLException], expected=true, transient=false}"

- name: the tests' app
  files:
    application.yml: |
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
  loaded:
    - "BAD_STATE {code=BAD_STATE, status=409, title=Conflict, detail=That cannot be done now, exceptions=[class java.util.ConcurrentModificationException], expected=true, transient=false}"
    - "BANK_BUSY {code=BANK_BUSY, status=503, title=Service Unavailable, info={apiKey=String(SECRET)}, expected=false, transient=true, retry-after=PT30S}"
    - "DECLINED {code=PAY-001, status=402, title=Payment Required, expected=true, transient=false, log-level=INFO}"
    - "LOGIN_FAILED {code=LOGIN_FAILED, status=400, title=Bad Request, detail={user} tried {password}, expected=true, transient=false}"
    - "ORDER_ARCHIVED {code=ORDER_ARCHIVED, status=410, title=Order not found, detail=Order {orderId} doesn't exist, description=Check the <id> & try again. <script>document.title = 'hacked'</script>, parent=ORDER_NOT_FOUND, required-info={orderId=class java.lang.Object}, expected=true, transient=false}"
    - "ORDER_NOT_FOUND {code=ORDER_NOT_FOUND, status=404, errno=1001, title=Order not found, detail=Order {orderId} doesn't exist, description=Check the <id> & try again. <script>document.title = 'hacked'</script>, required-info={orderId=class java.lang.Object}, expected=true, transient=false}"

- name: every key
  files:
    application.yml: |
      errors:
        definitions:
          payFailed:
            parent: base
            code: PAY-001
            errno: 12
            type: https://shop.example/pay
            exceptions: [java.io.IOException, ArithmeticException]
            info: {limits: {max: 5}, tags: [a, "b"], hint: "try {card}"}
          base:
            status: payment required
            title: Failed
            detail: "{card} failed"
            description: Help
            required-info: card:String
            expected: false
            transient: true
            retry-after: 2m
            log-level: warn
  loaded:
    - "BASE {code=BASE, status=402, title=Failed, detail={card} failed, description=Help, required-info={card=class java.lang.String}, expected=false, transient=true, retry-after=PT2M, log-level=WARNING}"
    - "PAY_FAILED {code=PAY-001, status=402, errno=12, title=Failed, detail={card} failed, description=Help, type=https://shop.example/pay, parent=base, info={limits={max=Integer(5)}, tags=[String(a), String(b)], hint=String(try {card})}, required-info={card=class java.lang.String}, exceptions=[class java.io.IOException, class java.lang.ArithmeticException], expected=false, transient=true, retry-after=PT2M, log-level=WARNING}"

- name: other spellings of values
  files:
    application.properties: |
      errors.definitions.A.status=Conflict
      errors.definitions.A.errno=0x1F
      errors.definitions.A.expected=no
      errors.definitions.A.transient=ON
      errors.definitions.A.retry-after=30 s
      errors.definitions.A.log-level=WARNING
      errors.definitions.B.STATUS=UNPROCESSABLE_ENTITY
      errors.definitions.B.retryAfter=PT1M
      errors.definitions.B.LOG_LEVEL=fatal
      errors.definitions.B.errno=-7
      errors.definitions.B.exceptions=java.io.IOException , java.sql.SQLException,
      errors.definitions.C.retry_after=90
      errors.definitions.C.errno=007
      errors.definitions.C.title=
      errors.definitions.C.exceptions=
      errors.definitions.C.info=
      errors.definitions.D=
  loaded:
    - "A {code=A, status=409, errno=31, title=Conflict, expected=false, transient=true, retry-after=PT30S, log-level=WARNING}"
    - "B {code=B, status=422, errno=-7, title=Unprocessable Content, exceptions=[class java.io.IOException, class java.sql.SQLException], expected=true, transient=true, retry-after=PT1M, log-level=ERROR}"
    - "C {code=C, status=500, errno=7, title=Internal Server Error, expected=false, transient=true, retry-after=PT1M30S}"
    - "D {code=D, status=500, title=Internal Server Error, expected=false, transient=false}"

- name: values that YAML reads as they are meant
  files:
    application.yml: |
      errors:
        definitions:
          A:
            status: 404 # not found
            errno: 007 #legacy
            title: Gone # for good
            detail: "Order #{id}"
            description: See page#2
            expected: yes
            log-level: off
            retry-after: 30
          B:
            errno: 1_000
            code: 4711
            title: 404
            detail: >
              Order #{id}
              is gone
            description: |
              One
              two
            info: {face: 😀, max: 10_000, open: true, shut: False, rate: 1.5, big: 12345678901, day: 2026-01-31, zip: "01234", text: !!str 010}
          C:
            errno: '0101'
            title: ~
            detail: No order {id} # the caller gives {id}
            description: Gone #reword this
          D:
  loaded:
    - "A {code=A, status=404, errno=7, title=Gone, detail=Order #{id}, description=See page#2, expected=true, transient=true, retry-after=PT30S, log-level=OFF}"
    - "B {code=4711, status=500, errno=1000, title=404, detail=Order #{id} is gone, description=One\ntwo, info={face=String(😀), max=Integer(10000), open=Boolean(true), shut=Boolean(false), rate=Double(1.5), big=Long(12345678901), day=String(2026-01-31), zip=String(01234), text=String(010)}, expected=false, transient=false}"
    - "C {code=C, status=500, errno=101, title=Internal Server Error, detail=No order {id}, description=Gone, expected=false, transient=false}"
    - "D {code=D, status=500, title=Internal Server Error, expected=false, transient=false}"

- name: codes in every spelling
  files:
    application.properties: |
      errors.definitions.order-not-found.status=404
      errors.definitions.soldOut.status=409
      errors.definitions.HTTPTimeout.status=408
      errors.definitions.50000.status=409
      errors.definitions.00012.status=409
      errors.definitions.ÉPUISÉ.status=409
      errors.definitions.売切.status=409
      errors.definitions[loan.error.io].status=500
      errors.definitions.not-found.title=Nothing here
      errors.definitions.validationFailed.status=422
      errors.definitions.[a.b].status=410
      Errors.Definitions.LOUD.status=418
  loaded:
    - "00012 {code=00012, status=409, title=Conflict, expected=true, transient=false}"
    - "50000 {code=50000, status=409, title=Conflict, expected=true, transient=false}"
    - "A_B {code=A_B, status=410, title=Gone, expected=true, transient=false}"
    - "HTTP_TIMEOUT {code=HTTP_TIMEOUT, status=408, title=Request Timeout, expected=true, transient=false}"
    - "LOAN_ERROR_IO {code=LOAN_ERROR_IO, status=500, title=Internal Server Error, expected=false, transient=false}"
    - "LOUD {code=LOUD, status=418, title=I Am A Teapot, expected=true, transient=false}"
    - "NOT_FOUND {code=NOT_FOUND, status=404, title=Nothing here, expected=true, transient=false}"
    - "ORDER_NOT_FOUND {code=ORDER_NOT_FOUND, status=404, title=Not Found, expected=true, transient=false}"
    - "SOLD_OUT {code=SOLD_OUT, status=409, title=Conflict, expected=true, transient=false}"
    - "VALIDATION_FAILED {code=VALIDATION_FAILED, status=422, title=Validation failed, detail=The request has invalid values., description=Each entry of 'errors' names one value and says what is wrong with it., expected=true, transient=false}"
    - "ÉPUISÉ {code=ÉPUISÉ, status=409, title=Conflict, expected=true, transient=false}"
    - "売切 {code=売切, status=409, title=Conflict, expected=true, transient=false}"

- name: numbers and brackets as codes in YAML
  files:
    application.yml: |
      errors:
        definitions:
          50000: {status: 409}
          "00012": {status: 410}
          "[loan.error.io]": {status: 500}
          PAY-001: {status: 402}
  loaded:
    - "00012 {code=00012, status=410, title=Gone, expected=true, transient=false}"
    - "50000 {code=50000, status=409, title=Conflict, expected=true, transient=false}"
    - "LOAN_ERROR_IO {code=LOAN_ERROR_IO, status=500, title=Internal Server Error, expected=false, transient=false}"
    - "PAY_001 {code=PAY_001, status=402, title=Payment Required, expected=true, transient=false}"

- name: info keys in every spelling
  files:
    application.yml: |
      errors:
        definitions:
          A:
            status: 400
            info:
              orderId: 1
              help-url: a
              snake_case: b
              ID: upper
              id: lower
              größe: L
              国: 日本
              "a b": spaced
              $ref: c
              _links: {self: d}
              "[a.b]": dotted
              x.y: nested
              status: pending
              byStatus: {404: missing, 500: broken}
  loaded:
    - "A {code=A, status=400, title=Bad Request, info={orderId=Integer(1), help-url=String(a), snake_case=String(b), ID=String(upper), id=String(lower), größe=String(L), 国=String(日本), a b=String(spaced), $ref=String(c), _links={self=String(d)}, a.b=String(dotted), x={y=String(nested)}, status=String(pending), byStatus={404=String(missing), 500=String(broken)}}, expected=true, transient=false}"

- name: lists and maps under info
  files:
    application.yml: |
      errors:
        definitions:
          A:
            status: 400
            info:
              none: []
              blank: ""
              tags: [a, "b, c", 3]
              grid: [[1, 2], [3]]
              shops:
                - {name: North, open: [mo, tu]}
                - {name: South}
              many: [a, b, c, d, e, f, g, h, i, j, k, l]
              deep: {a: {b: {c: {d: 1}}}}
    application.properties: |
      errors.definitions.B.status=400
      errors.definitions.B.info.tags[0]=a
      errors.definitions.B.info.tags[1]=b
      errors.definitions.B.info.dotted.0=c
      errors.definitions.B.info.dotted.1=d
      errors.definitions.B.info.split[]=e,f
      errors.definitions.B.info.commas=g,h
      errors.definitions.B.info.late[1]=i
      errors.definitions.B.exceptions[0]=java.io.IOException
      errors.definitions.B.exceptions.1=java.sql.SQLException,java.lang.ArithmeticException
  loaded:
    - "A {code=A, status=400, title=Bad Request, info={none=String(), blank=String(), tags=[String(a), String(b, c), Integer(3)], grid=[[Integer(1), Integer(2)], [Integer(3)]], shops=[{name=String(North), open=[String(mo), String(tu)]}, {name=String(South)}], many=[String(a), String(b), String(c), String(d), String(e), String(f), String(g), String(h), String(i), String(j), String(k), String(l)], deep={a={b={c={d=Integer(1)}}}}}, expected=true, transient=false}"
    - "B {code=B, status=400, title=Bad Request, info={tags=[String(a), String(b)], dotted=[String(c), String(d)], split=[String(e), String(f)], commas=String(g,h), late={1=String(i)}}, exceptions=[class java.io.IOException, class java.sql.SQLException, class java.lang.ArithmeticException], expected=true, transient=false}"

- name: definitions with nothing but info
  files:
    application.yml: |
      errors:
        definitions:
          BASE: {info: {support: {type: mail, title: Help desk}}}
          STUCK: {info: {order: {status: pending}}}
          NOT_FOUND: {info: {upstream: {status: 404}}}
  loaded:
    - "BASE {code=BASE, status=500, title=Internal Server Error, info={support={type=String(mail), title=String(Help desk)}}, expected=false, transient=false}"
    - "NOT_FOUND {code=NOT_FOUND, status=404, title=Not Found, info={upstream={status=Integer(404)}}, expected=true, transient=false}"
    - "STUCK {code=STUCK, status=500, title=Internal Server Error, info={order={status=String(pending)}}, expected=false, transient=false}"

- name: required info in every form
  files:
    application.yml: |
      errors:
        definitions:
          A: {required-info: "id:Long, note"}
          B: {required-info: {id: Long, note: }}
          C: {required-info: [id: Long, note]}
          D: {required-info: ["room.id:int", "price : java.math.BigDecimal"]}
          E: {requiredInfo: {"[room.id]": long, orderId: java.util.UUID}}
    application.properties: |
      errors.definitions.F.required-info=a
      errors.definitions.F.required-info.b=Long
  loaded:
    - "A {code=A, status=500, title=Internal Server Error, required-info={id=class java.lang.Long, note=class java.lang.Object}, expected=false, transient=false}"
    - "B {code=B, status=500, title=Internal Server Error, required-info={id=class java.lang.Long, note=class java.lang.Object}, expected=false, transient=false}"
    - "C {code=C, status=500, title=Internal Server Error, required-info={id=class java.lang.Long, note=class java.lang.Object}, expected=false, transient=false}"
    - "D {code=D, status=500, title=Internal Server Error, required-info={price=class java.math.BigDecimal, room.id=class java.lang.Integer}, expected=false, transient=false}"
    - "E {code=E, status=500, title=Internal Server Error, required-info={orderId=class java.util.UUID, room.id=class java.lang.Long}, expected=false, transient=false}"
    - "F {code=F, status=500, title=Internal Server Error, required-info={a=class java.lang.Object, b=class java.lang.Long}, expected=false, transient=false}"

- name: defaults that get their required type
  files:
    application.yml: |
      errors:
        definitions:
          base: {required-info: "max:Long", info: {count: 3}}
          filled: {required-info: "max:Long, none:Long", info: {max: "{limit}", none: ""}}
    application.properties: |
      errors.definitions.sold.parent=base
      errors.definitions.sold.required-info=price:java.math.BigDecimal,count:Long,wait:java.time.Duration
      errors.definitions.sold.info.max=5
      errors.definitions.sold.info.price=1.50
      errors.definitions.sold.info.wait=5s
  loaded:
    - "BASE {code=BASE, status=500, title=Internal Server Error, info={count=Integer(3)}, required-info={max=class java.lang.Long}, expected=false, transient=false}"
    - "FILLED {code=FILLED, status=500, title=Internal Server Error, info={max=String({limit}), none=String()}, required-info={max=class java.lang.Long, none=class java.lang.Long}, expected=false, transient=false}"
    - "SOLD {code=SOLD, status=500, title=Internal Server Error, parent=base, info={count=Long(3), max=Long(5), price=BigDecimal(1.50), wait=Duration(PT5S)}, required-info={count=class java.lang.Long, max=class java.lang.Long, price=class java.math.BigDecimal, wait=class java.time.Duration}, expected=false, transient=false}"

- name: exception placeholders that can be filled
  files:
    application.yml: |
      errors:
        definitions:
          BASE: {status: 409, detail: "{exception.message}"}
          LISTED: {parent: BASE, exceptions: java.io.IOException}
          HEIR: {parent: LISTED}
          GIVEN: {detail: "{exception.message}", required-info: exception}
  loaded:
    - "BASE {code=BASE, status=409, title=Conflict, detail={exception.message}, expected=true, transient=false}"
    - "GIVEN {code=GIVEN, status=500, title=Internal Server Error, detail={exception.message}, required-info={exception=class java.lang.Object}, expected=false, transient=false}"
    - "HEIR {code=HEIR, status=409, title=Conflict, detail={exception.message}, parent=LISTED, expected=true, transient=false}"
    - "LISTED {code=LISTED, status=409, title=Conflict, detail={exception.message}, parent=BASE, exceptions=[class java.io.IOException], expected=true, transient=false}"

- name: anchors and merged maps
  files:
    application.yml: |
      shop: &common
        status: &conflict 409
        info: {shops: &shops [a, b]}
      errors:
        definitions:
          A: *common
          B: {<<: *common, title: Merged}
          C: {status: *conflict, info: {others: *shops}}
  loaded:
    - "A {code=A, status=409, title=Conflict, info={shops=[String(a), String(b)]}, expected=true, transient=false}"
    - "B {code=B, status=409, title=Merged, info={shops=[String(a), String(b)]}, expected=true, transient=false}"
    - "C {code=C, status=409, title=Conflict, info={others=[String(a), String(b)]}, expected=true, transient=false}"

- name: placeholders
  files:
    application.yml: |
      shop: {help-desk: Desk, status: 410, types: "java.io.IOException,java.sql.SQLException", max: 5}
      errors:
        definitions:
          A:
            status: ${shop.status}
            title: ${shop.help-desk} in ${SHOP_TOWN}
            detail: ${missing:${shop.help-desk}} wants ${amount}
            description: \${shop.help-desk}
            exceptions: ${shop.types}
            info: {max: "${shop.max}", list: ["${shop.town}"], title: "${errors.definitions.A.title}"}
  variables:
    SHOP_TOWN: "Lyon"
  loaded:
    - "A {code=A, status=410, title=Desk in Lyon, detail=Desk wants ${amount}, description=${shop.help-desk}, info={max=String(5), list=[String(Lyon)], title=String(Desk in Lyon)}, exceptions=[class java.io.IOException, class java.sql.SQLException], expected=true, transient=false}"

- name: a profile
  files:
    application.yml: |
      errors:
        definitions:
          SOLD_OUT:
            status: 409
            errno: 0101
            title: Sold out
            detail: None left
            exceptions: [java.io.IOException, java.sql.SQLException]
            info: {limits: {min: 1, max: 2}, helpUrl: a, mode: {x: 1}, plain: p, shops: [a, b], split: [a, b], emptied: [a], single: [a]}
          MAPS: {required-info: {id: Long, note: String}}
          MAP_OVER_LIST: {required-info: "id:Long, note"}
          LIST_OVER_MAP: {required-info: {id: Long}}
          EMPTIED: {exceptions: ArithmeticException, required-info: id}
    application-prod.yml: |
      errors:
        definitions:
          sold-out:
            status: 410
            errno: 7
            detail: ""
            exceptions: [java.io.EOFException]
            info: {added: z, limits: {step: 5, max: 3}, help-url: b, mode: plain, plain: {now: map}, shops: [c], split: "c, d", emptied: [], single: 5}
          maps: {required-info: {id: Integer}}
          mapOverList: {required-info: {note: String}}
          list-over-map: {required-info: [sku]}
          emptied: {exceptions: [], required-info: []}
  variables:
    SPRING_PROFILES_ACTIVE: "prod"
  loaded:
    - "EMPTIED {code=EMPTIED, status=500, title=Internal Server Error, expected=false, transient=false}"
    - "LIST_OVER_MAP {code=LIST_OVER_MAP, status=500, title=Internal Server Error, required-info={sku=class java.lang.Object}, expected=false, transient=false}"
    - "MAPS {code=MAPS, status=500, title=Internal Server Error, required-info={id=class java.lang.Integer, note=class java.lang.String}, expected=false, transient=false}"
    - "MAP_OVER_LIST {code=MAP_OVER_LIST, status=500, title=Internal Server Error, required-info={id=class java.lang.Long, note=class java.lang.String}, expected=false, transient=false}"
    - "SOLD_OUT {code=SOLD_OUT, status=410, errno=7, title=Sold out, info={limits={min=Integer(1), max=Integer(3), step=Integer(5)}, helpUrl=String(b), mode=String(plain), plain={now=String(map)}, shops=[String(c)], split=[String(c), String(d)], emptied=[], single=Integer(5), added=String(z), help-url=String(b)}, exceptions=[class java.io.EOFException], expected=true, transient=false}"

- name: documents of one YAML file
  files:
    application.yml: |
      errors:
        definitions:
          A: {status: 404, title: Plain}
      ---
      spring.config.activate.on-profile: prod
      errors:
        definitions:
          A: {title: Prod}
      ---
      spring.config.activate.on-profile: test
      errors:
        definitions:
          A: {title: Test, errno: 0101}
          00012: {status: 400}
  variables:
    SPRING_PROFILES_ACTIVE: "prod"
  loaded:
    - "A {code=A, status=404, title=Prod, expected=true, transient=false}"

- name: documents of one properties file
  files:
    application.properties: |
      errors.definitions.A.title=Général
      errors.definitions.A.detail=Détail
      #---
      spring.config.activate.on-profile=prod
      errors.definitions.A.title=Réel
      #---
      spring.config.activate.on-profile=test
      errors.definitions.A.title=Essayé
      errors.definitions.A.detail=Détail d'essai
  variables:
    SPRING_PROFILES_ACTIVE: "prod"
  loaded:
    - "A {code=A, status=500, title=Réel, detail=Détail, expected=false, transient=false}"

- name: imports
  files:
    application.properties: |
      spring.config.import=errors.yml,more.properties,file:${folder}/shop[.yaml],file:${folder}/till[.properties],configtree:${folder}/tree/
      errors.definitions.A.status=404
      errors.definitions.A.title=First
    errors.yml: |
      errors:
        definitions:
          A: {title: Importé}
    more.properties: |
      errors.definitions.B.title=Déjà
    shop: |
      errors:
        definitions:
          C: {title: Épuisé}
    till: |
      errors.definitions.D.title=Fermé
    tree/errors/definitions/A/info/help: |
      https://shop.example/${shop.page:help}
    tree/errors.definitions.E.status: |
      402
  loaded:
    - "A {code=A, status=404, title=Importé, info={help=String(https://shop.example/help)}, expected=true, transient=false}"
    - "B {code=B, status=500, title=Déjà, expected=false, transient=false}"
    - "C {code=C, status=500, title=Épuisé, expected=false, transient=false}"
    - "D {code=D, status=500, title=Fermé, expected=false, transient=false}"
    - "E {code=E, status=402, title=Payment Required, expected=true, transient=false}"

- name: properties as XML
  files:
    application.xml: |
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd">
      <properties><entry key="errors.definitions.A.title">Épuisé €</entry></properties>
  loaded:
    - "A {code=A, status=500, title=Épuisé €, expected=false, transient=false}"

- name: environment variables
  files:
    application.yml: |
      errors:
        definitions:
          ORDER_NOT_FOUND: {status: 404}
          sold-out: {status: 409}
          USER_INFO: {status: 404}
          USER: {status: 404}
  variables:
    ERRORS_DEFINITIONS_ORDER_NOT_FOUND_STATUS: "410"
    ERRORS_DEFINITIONS_SOLDOUT_RETRYAFTER: "5"
    ERRORS_DEFINITIONS_SOLD_OUT_REQUIRED_INFO: "id:Long"
    ERRORS_DEFINITIONS_NEW_ONE_LOG_LEVEL: "off"
    ERRORS_DEFINITIONS_NEW_ONE_EXCEPTIONS_0: "java.io.IOException"
    ERRORS_DEFINITIONS_NEW_ONE_EXCEPTIONS_1_: "java.sql.SQLException"
    ERRORS_DEFINITIONS_USER_INFO_TITLE: "No profile"
    ERRORS_DEFINITIONS_USER_INFO_HELP: "h"
    ERRORS_DEFINITIONS_NOT_FOUND_TITLE: "Nothing"
    ERRORS_DEFINITIONS_BAD_TYPE_CODE: "T-1"
    ERRORS_DEFINITIONS_E_404_STATUS: "404"
    errors_definitions_small_status: "400"
    errors.definitions.dotted.status: "401"
  loaded:
    - "BAD_TYPE {code=T-1, status=500, title=Internal Server Error, expected=false, transient=false}"
    - "DOTTED {code=DOTTED, status=401, title=Unauthorized, expected=true, transient=false}"
    - "E_404 {code=E_404, status=404, title=Not Found, expected=true, transient=false}"
    - "NEW_ONE {code=NEW_ONE, status=500, title=Internal Server Error, exceptions=[class java.io.IOException, class java.sql.SQLException], expected=false, transient=false, log-level=OFF}"
    - "NOT_FOUND {code=NOT_FOUND, status=404, title=Nothing, expected=true, transient=false}"
    - "ORDER_NOT_FOUND {code=ORDER_NOT_FOUND, status=410, title=Gone, expected=true, transient=false}"
    - "SMALL {code=SMALL, status=400, title=Bad Request, expected=true, transient=false}"
    - "SOLD_OUT {code=SOLD_OUT, status=409, title=Conflict, required-info={id=class java.lang.Long}, expected=true, transient=true, retry-after=PT5S}"
    - "USER {code=USER, status=404, title=Not Found, info={help=String(h)}, expected=true, transient=false}"
    - "USER_INFO {code=USER_INFO, status=404, title=No profile, expected=true, transient=false}"

- name: environment variables under info
  files:
    application.yml: |
      errors:
        definitions:
          A: {status: 400, info: {limits: {max: 2, perDay: 9}, helpUrl: a, shops: [a, b, c], towns: [a], rooms: [{name: a}], deep: {er: {x: 1}}}}
  variables:
    ERRORS_DEFINITIONS_A_INFO_LIMITS_MIN: "1"
    ERRORS_DEFINITIONS_A_INFO_LIMITS_PER_DAY: "3"
    ERRORS_DEFINITIONS_A_INFO_HELP_URL: "b"
    ERRORS_DEFINITIONS_A_INFO_SHOPS_0: "x"
    ERRORS_DEFINITIONS_A_INFO_SHOPS_1: "y"
    ERRORS_DEFINITIONS_A_INFO_TOWNS: "p,q"
    ERRORS_DEFINITIONS_A_INFO_ROOMS_0_NAME: "r"
    ERRORS_DEFINITIONS_A_INFO_TAGS_0: "t"
    ERRORS_DEFINITIONS_A_INFO_TAGS_1: "u"
    ERRORS_DEFINITIONS_A_INFO_NEW_KEY: "n"
    ERRORS_DEFINITIONS_A_INFO_LINE_2: "l"
    ERRORS_DEFINITIONS_A_INFO_DEEP_ER_NEW_ONE: "2"
    ERRORS_DEFINITIONS_A_INFO_DEEPERX: "3"
  loaded:
    - "A {code=A, status=400, title=Bad Request, info={limits={max=Integer(2), perDay=String(3), min=String(1)}, helpUrl=String(b), shops=[String(x), String(y)], towns=[String(p), String(q)], rooms=[{name=String(r)}], deep={er={x=String(3), new_one=String(2)}}, tags=[String(t), String(u)], new_key=String(n), line_2=String(l)}, expected=true, transient=false}"

- name: the environment prefix shop
  files:
    application.properties: |
      errors.definitions.A.status=409
      errors.definitions.A.title=File
  prefix: shop
  variables:
    SHOP_ERRORS_DEFINITIONS_A_STATUS: "410"
    ERRORS_DEFINITIONS_A_TITLE: "Another app's"
    OTHER_ERRORS_DEFINITIONS_A_ERRNO: "1"
  loaded:
    - "A {code=A, status=410, title=File, expected=true, transient=false}"

- name: the environment prefix my.shop
  files:
    application.properties: |
      errors.definitions.A.status=409
      errors.definitions.A.title=File
  prefix: my.shop
  variables:
    MY_SHOP_ERRORS_DEFINITIONS_A_STATUS: "410"
    ERRORS_DEFINITIONS_A_TITLE: "Another app's"
    OTHER_ERRORS_DEFINITIONS_A_ERRNO: "1"
  loaded:
    - "A {code=A, status=410, title=File, expected=true, transient=false}"

- name: the environment prefix my-shop
  files:
    application.properties: |
      errors.definitions.A.status=409
      errors.definitions.A.title=File
  prefix: my-shop
  variables:
    MYSHOP_ERRORS_DEFINITIONS_A_STATUS: "410"
    ERRORS_DEFINITIONS_A_TITLE: "Another app's"
    OTHER_ERRORS_DEFINITIONS_A_ERRNO: "1"
  loaded:
    - "A {code=A, status=410, title=File, expected=true, transient=false}"

- name: JSON in a variable
  files:
    application.yml: |
      errors:
        definitions:
          A: {status: 404}
  variables:
    SPRING_APPLICATION_JSON: "{\"errors\": {\"definitions\": {\"a\": {\"status\": 410, \"transient\": true, \"title\": null, \"exceptions\": [\"java.io.IOException\"], \"info\": {\"tags\": [\"x\"], \"max\": 5}}}}}"
  loaded:
    - "A {code=A, status=410, title=Gone, info={tags=[String(x)], max=Integer(5)}, exceptions=[class java.io.IOException], expected=true, transient=true}"

- name: Latin-1
  files:
    application.properties: |
      errors.definitions.SOLD_OUT.title=Épuisé
      errors.definitions.SOLD_OUT.status=409
      errors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé
  encoding: ISO-8859-1
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, title=Épuisé, detail=Plus de {sku}, désolé, expected=true, transient=false}"

- name: Latin-1 in a comment only
  files:
    application.properties: |
      # Épuisé
      errors.definitions.A.title=\u20ac
  encoding: ISO-8859-1
  loaded:
    - "A {code=A, status=500, title=€, expected=false, transient=false}"

- name: a byte-order mark
  files:
    application.properties: "\uFEFFerrors.definitions.SOLD_OUT.title=Épuisé\nerrors.definitions.SOLD_OUT.status=409\nerrors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, title=Épuisé, detail=Plus de {sku}, désolé, expected=true, transient=false}"

- name: a byte-order mark before an indented line
  files:
    application.properties: "\uFEFF\terrors.definitions.SOLD_OUT.title : \\u00c9puisé\nerrors.definitions.SOLD_OUT.status : 409\nerrors.definitions.SOLD_OUT.detail : Plus de {sku}, désolé\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, title=Épuisé, detail=Plus de {sku}, désolé, expected=true, transient=false}"

- name: a byte-order mark before a comment
  files:
    application.properties: "\uFEFF# errors\r\nerrors.definitions.SOLD_OUT.title=Épuisé\r\nerrors.definitions.SOLD_OUT.status=409\r\nerrors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé\r\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, title=Épuisé, detail=Plus de {sku}, désolé, expected=true, transient=false}"

- name: a byte-order mark in YAML
  files:
    application.yml: "\uFEFFerrors.definitions.A.title: Épuisé # fine\n"
  loaded:
    - "A {code=A, status=500, title=Épuisé, expected=false, transient=false}"

- name: YAML in UTF-16
  files:
    application.yml: |
      errors:
        definitions:
          A: {title: Épuisé, errno: 7}
  encoding: UTF-16
  loaded:
    - "A {code=A, status=500, errno=7, title=Épuisé, expected=false, transient=false}"

- name: escapes and continued lines
  files:
    application.properties: "errors.definitions.A.title=a\\\\b\\t\\u20ac \\\n  é\\\\é \\é 😀\nerrors.definitions.A.detail = one\\ntwo \u00A0\nerrors.definitions.A.info.größe=\\u00e9\n"
  loaded:
    - "A {code=A, status=500, title=a\\b\t€ é\\é é 😀, detail=one\ntwo, info={größe=String(é)}, expected=false, transient=false}"

- name: properties, boolean case
  files:
    application.properties: |
      # Les erreurs du magasin
      errors.definitions.SOLD_OUT.status=409
      errors.definitions.SOLD_OUT.errno=12
      errors.definitions.SOLD_OUT.title=Épuisé
      errors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé
      errors.definitions.SOLD_OUT.transient=TRUE
      errors.definitions.SOLD_OUT.info.shop=Orléans
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, cr
  files:
    application.properties: "# Les erreurs du magasin\rerrors.definitions.SOLD_OUT.status=409\rerrors.definitions.SOLD_OUT.errno=12\rerrors.definitions.SOLD_OUT.title=Épuisé\rerrors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé\rerrors.definitions.SOLD_OUT.transient=true\rerrors.definitions.SOLD_OUT.info.shop=Orléans\r"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, crlf
  files:
    application.properties: "# Les erreurs du magasin\r\nerrors.definitions.SOLD_OUT.status=409\r\nerrors.definitions.SOLD_OUT.errno=12\r\nerrors.definitions.SOLD_OUT.title=Épuisé\r\nerrors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé\r\nerrors.definitions.SOLD_OUT.transient=true\r\nerrors.definitions.SOLD_OUT.info.shop=Orléans\r\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, empty value
  files:
    application.properties: |
      # Les erreurs du magasin
      errors.definitions.SOLD_OUT.status=409
      errors.definitions.SOLD_OUT.errno=12
      errors.definitions.SOLD_OUT.title=
      errors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé
      errors.definitions.SOLD_OUT.transient=true
      errors.definitions.SOLD_OUT.info.shop=Orléans
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Conflict, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, mixed line ends
  files:
    application.properties: "# Les erreurs du magasin\r\nerrors.definitions.SOLD_OUT.status=409\r\nerrors.definitions.SOLD_OUT.errno=12\r\nerrors.definitions.SOLD_OUT.title=Épuisé\nerrors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé\nerrors.definitions.SOLD_OUT.transient=true\nerrors.definitions.SOLD_OUT.info.shop=Orléans\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, nfd
  files:
    application.properties: |
      # Les erreurs du magasin
      errors.definitions.SOLD_OUT.status=409
      errors.definitions.SOLD_OUT.errno=12
      errors.definitions.SOLD_OUT.title=Épuisé
      errors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé
      errors.definitions.SOLD_OUT.transient=true
      errors.definitions.SOLD_OUT.info.shop=Orléans
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, no final newline
  files:
    application.properties: "# Les erreurs du magasin\nerrors.definitions.SOLD_OUT.status=409\nerrors.definitions.SOLD_OUT.errno=12\nerrors.definitions.SOLD_OUT.title=Épuisé\nerrors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé\nerrors.definitions.SOLD_OUT.transient=true\nerrors.definitions.SOLD_OUT.info.shop=Orléans"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, original
  files:
    application.properties: |
      # Les erreurs du magasin
      errors.definitions.SOLD_OUT.status=409
      errors.definitions.SOLD_OUT.errno=12
      errors.definitions.SOLD_OUT.title=Épuisé
      errors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé
      errors.definitions.SOLD_OUT.transient=true
      errors.definitions.SOLD_OUT.info.shop=Orléans
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, spaces only line
  files:
    application.properties: "# Les erreurs du magasin\nerrors.definitions.SOLD_OUT.status=409\n   \nerrors.definitions.SOLD_OUT.errno=12\nerrors.definitions.SOLD_OUT.title=Épuisé\nerrors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé\nerrors.definitions.SOLD_OUT.transient=true\nerrors.definitions.SOLD_OUT.info.shop=Orléans\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, text chinese
  files:
    application.properties: |
      # Les erreurs du magasin
      errors.definitions.SOLD_OUT.status=409
      errors.definitions.SOLD_OUT.errno=12
      errors.definitions.SOLD_OUT.title=戳骇扳灵戳骇
      errors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé
      errors.definitions.SOLD_OUT.transient=true
      errors.definitions.SOLD_OUT.info.shop=Orléans
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=戳骇扳灵戳骇, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, text emoji
  files:
    application.properties: |
      # Les erreurs du magasin
      errors.definitions.SOLD_OUT.status=409
      errors.definitions.SOLD_OUT.errno=12
      errors.definitions.SOLD_OUT.title=Tana 👨‍🎨 ✅
      errors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé
      errors.definitions.SOLD_OUT.transient=true
      errors.definitions.SOLD_OUT.info.shop=Orléans
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Tana 👨‍🎨 ✅, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, text symbols
  files:
    application.properties: |
      # Les erreurs du magasin
      errors.definitions.SOLD_OUT.status=409
      errors.definitions.SOLD_OUT.errno=12
      errors.definitions.SOLD_OUT.title=98 ℃, 30 µm, 72 ㎡, № 8
      errors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé
      errors.definitions.SOLD_OUT.transient=true
      errors.definitions.SOLD_OUT.info.shop=Orléans
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=98 ℃, 30 µm, 72 ㎡, № 8, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: properties, trailing blank lines
  files:
    application.properties: "# Les erreurs du magasin\nerrors.definitions.SOLD_OUT.status=409\nerrors.definitions.SOLD_OUT.errno=12\nerrors.definitions.SOLD_OUT.title=Épuisé\nerrors.definitions.SOLD_OUT.detail=Plus de {sku}, désolé\nerrors.definitions.SOLD_OUT.transient=true\nerrors.definitions.SOLD_OUT.info.shop=Orléans\n\n\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shop=String(Orléans)}, expected=true, transient=true}"

- name: YAML, boolean case
  files:
    application.yml: |
      # Les erreurs du magasin
      errors:
        definitions:
          SOLD_OUT:
            status: 409
            errno: 12
            title: Épuisé
            detail: "Plus de {sku}, désolé"
            transient: TRUE
            info:
              shops: [Orléans, Nîmes]
              max: 5
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, cr
  files:
    application.yml: "# Les erreurs du magasin\rerrors:\r  definitions:\r    SOLD_OUT:\r      status: 409\r      errno: 12\r      title: Épuisé\r      detail: \"Plus de {sku}, désolé\"\r      transient: true\r      info:\r        shops: [Orléans, Nîmes]\r        max: 5\r"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, crlf
  files:
    application.yml: "# Les erreurs du magasin\r\nerrors:\r\n  definitions:\r\n    SOLD_OUT:\r\n      status: 409\r\n      errno: 12\r\n      title: Épuisé\r\n      detail: \"Plus de {sku}, désolé\"\r\n      transient: true\r\n      info:\r\n        shops: [Orléans, Nîmes]\r\n        max: 5\r\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, document marker
  files:
    application.yml: |
      ---
      # Les erreurs du magasin
      errors:
        definitions:
          SOLD_OUT:
            status: 409
            errno: 12
            title: Épuisé
            detail: "Plus de {sku}, désolé"
            transient: true
            info:
              shops: [Orléans, Nîmes]
              max: 5
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, empty value
  files:
    application.yml: "# Les erreurs du magasin\nerrors:\n  definitions:\n    SOLD_OUT:\n      status: 409\n      errno: 12\n      title: \n      detail: \"Plus de {sku}, désolé\"\n      transient: true\n      info:\n        shops: [Orléans, Nîmes]\n        max: 5\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Conflict, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, inline comment
  files:
    application.yml: |
      # Les erreurs du magasin
      errors:
        definitions:
          SOLD_OUT:
            status: 409  # checked
            errno: 12
            title: Épuisé
            detail: "Plus de {sku}, désolé"
            transient: true
            info:
              shops: [Orléans, Nîmes]
              max: 5
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, mixed line ends
  files:
    application.yml: "# Les erreurs du magasin\r\nerrors:\r\n  definitions:\r\n    SOLD_OUT:\r\n      status: 409\r\n      errno: 12\r\n      title: Épuisé\n      detail: \"Plus de {sku}, désolé\"\n      transient: true\n      info:\n        shops: [Orléans, Nîmes]\n        max: 5\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, nfd
  files:
    application.yml: |
      # Les erreurs du magasin
      errors:
        definitions:
          SOLD_OUT:
            status: 409
            errno: 12
            title: Épuisé
            detail: "Plus de {sku}, désolé"
            transient: true
            info:
              shops: [Orléans, Nîmes]
              max: 5
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, no final newline
  files:
    application.yml: "# Les erreurs du magasin\nerrors:\n  definitions:\n    SOLD_OUT:\n      status: 409\n      errno: 12\n      title: Épuisé\n      detail: \"Plus de {sku}, désolé\"\n      transient: true\n      info:\n        shops: [Orléans, Nîmes]\n        max: 5"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, numbers as text
  files:
    application.yml: |
      # Les erreurs du magasin
      errors:
        definitions:
          SOLD_OUT:
            status: "409"
            errno: "12"
            title: Épuisé
            detail: "Plus de {sku}, désolé"
            transient: true
            info:
              shops: [Orléans, Nîmes]
              max: "5"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=String(5)}, expected=true, transient=true}"

- name: YAML, original
  files:
    application.yml: |
      # Les erreurs du magasin
      errors:
        definitions:
          SOLD_OUT:
            status: 409
            errno: 12
            title: Épuisé
            detail: "Plus de {sku}, désolé"
            transient: true
            info:
              shops: [Orléans, Nîmes]
              max: 5
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, spaces only line
  files:
    application.yml: "# Les erreurs du magasin\nerrors:\n  definitions:\n    SOLD_OUT:\n      status: 409\n   \n      errno: 12\n      title: Épuisé\n      detail: \"Plus de {sku}, désolé\"\n      transient: true\n      info:\n        shops: [Orléans, Nîmes]\n        max: 5\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, text chinese
  files:
    application.yml: |
      # Les erreurs du magasin
      errors:
        definitions:
          SOLD_OUT:
            status: 409
            errno: 12
            title: 铬哎畸拷铬哎
            detail: "Plus de {sku}, désolé"
            transient: true
            info:
              shops: [Orléans, Nîmes]
              max: 5
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=铬哎畸拷铬哎, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, text emoji
  files:
    application.yml: |
      # Les erreurs du magasin
      errors:
        definitions:
          SOLD_OUT:
            status: 409
            errno: 12
            title: Basa 👩‍🔬 ✅
            detail: "Plus de {sku}, désolé"
            transient: true
            info:
              shops: [Orléans, Nîmes]
              max: 5
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Basa 👩‍🔬 ✅, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, text symbols
  files:
    application.yml: |
      # Les erreurs du magasin
      errors:
        definitions:
          SOLD_OUT:
            status: 409
            errno: 12
            title: 44 ℃, 44 µm, 98 ㎡, № 50
            detail: "Plus de {sku}, désolé"
            transient: true
            info:
              shops: [Orléans, Nîmes]
              max: 5
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=44 ℃, 44 µm, 98 ㎡, № 50, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, trailing blank lines
  files:
    application.yml: "# Les erreurs du magasin\nerrors:\n  definitions:\n    SOLD_OUT:\n      status: 409\n      errno: 12\n      title: Épuisé\n      detail: \"Plus de {sku}, désolé\"\n      transient: true\n      info:\n        shops: [Orléans, Nîmes]\n        max: 5\n\n\n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"

- name: YAML, trailing spaces
  files:
    application.yml: "# Les erreurs du magasin\nerrors:\n  definitions:\n    SOLD_OUT:\n      status: 409  \n      errno: 12  \n      title: Épuisé  \n      detail: \"Plus de {sku}, désolé\"  \n      transient: true  \n      info:\n        shops: [Orléans, Nîmes]\n        max: 5  \n"
  loaded:
    - "SOLD_OUT {code=SOLD_OUT, status=409, errno=12, title=Épuisé, detail=Plus de {sku}, désolé, info={shops=[String(Orléans), String(Nîmes)], max=Integer(5)}, expected=true, transient=true}"
