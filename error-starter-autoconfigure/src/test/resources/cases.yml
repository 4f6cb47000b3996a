# Each case runs on every server, or on those under "only".
#   send, with, body   the request; <long> stands for 10,000 characters
#   problem            members of the response; null means absent, and a key with a slash is a pointer
#   text               the exact body, where it is not a problem
#   headers            what response headers contain; null means absent
#   reports            how often the failure is logged and reported; once by default
#   needsFrames        only stack frames tell this failure from a bug, so without them it is the unknown 500

# Layers
a registry error:
  send: GET /orders/42?token=SECRET
  status: 404
  problem: {type: /problems/order-not-found, title: Order not found, detail: "Order 42 doesn't exist",
            instance: /orders/42, code: ORDER_NOT_FOUND, errno: 1001, info: {orderId: 42}, transient: null}
an unknown error:
  send: GET /boom
  status: 500
  problem: {code: UNKNOWN_ERROR, detail: An unexpected error occurred., bugsUrl: "https://shop.example/bugs", info: null}
a failed future: {send: GET /future, status: 404, problem: {info: {orderId: 1}}}
a failed Mono: {send: GET /mono, status: 404, problem: {info: {orderId: 2}}}
an async time-out: {only: [TOMCAT, JETTY], send: GET /slow, status: 503, problem: {transient: false}}
an annotated exception: {send: GET /annotated, status: 410, problem: {detail: It is gone, type: "about:blank"}}
a functional route: {send: GET /functional, status: 409, problem: {detail: From a function, code: CONFLICT}}
an interceptor: {only: [TOMCAT, JETTY], send: GET /boom/intercepted, status: 428}
a coded error in a filter: {send: GET /filter/coded, status: 429, headers: {Retry-After: "2"}, problem: {transient: true}}
an unknown error in a filter: {send: GET /filter/boom, status: 500, problem: {instance: /filter/boom}}
sendError: {only: [TOMCAT, JETTY], send: GET /send-error, status: 423, problem: {code: LOCKED, detail: null}}
an unknown route: {send: GET /nowhere, status: 404, problem: {code: NOT_FOUND, type: "about:blank", detail: null}}
a wrong method: {send: DELETE /ok, status: 405, headers: {Allow: GET}}
a wrong content type:
  {send: POST /basket, with: ["Content-Type: text/plain"], body: x, status: 415, headers: {Accept: application/json}}
an unacceptable type: {send: GET /csv, with: ["Accept: image/png"], status: 406}
a path that the server refuses: {only: [TOMCAT, JETTY], send: GET /a%zz, status: 400}
headers that are too large for Tomcat: {only: TOMCAT, send: GET /ok, with: ["X-Big: <long>"], status: 400}
headers that are too large for Jetty: {only: JETTY, send: GET /ok, with: ["X-Big: <long>"], status: 431}
a range beyond the end: {only: [TOMCAT, JETTY], send: GET /range, with: ["Range: bytes=100-"], status: 416, headers: {Content-Range: "bytes */6"}}
the app's own body: {send: GET /own-body, status: 403, text: mine, reports: 0}

# Security
no credentials: {send: GET /admin, status: 401, headers: {WWW-Authenticate: Basic realm}}
a wrong password:
  {send: GET /admin, with: ["Authorization: Basic YW5uOm5v"], status: 401, problem: {code: UNAUTHORIZED, detail: null, info: null}}
an unknown user:
  {send: GET /admin, with: ["Authorization: Basic Ym9iOm5v"], status: 401, problem: {code: UNAUTHORIZED, detail: null, info: null}}
a missing role: {send: GET /admin, with: ["Authorization: Basic YW5uOnB3"], status: 403}
method security without a user: {send: GET /guarded, status: 401, headers: {WWW-Authenticate: Basic realm}}
method security without the role: {send: GET /guarded, with: ["Authorization: Basic YW5uOnB3"], status: 403}
a denial inside another error: {send: GET /wrapped-denial, status: 401, headers: {WWW-Authenticate: Basic realm}}
a login redirect: {send: GET /form-login/guarded, status: 302, headers: {Location: /login}, text: "", reports: 0}
no token: {send: GET /bearer, status: 401, headers: {WWW-Authenticate: Bearer}}
a bad token: {send: GET /bearer, with: ["Authorization: Bearer a.b.c"], status: 401, headers: {WWW-Authenticate: invalid_token}}
no CSRF token: {send: POST /csrf, with: ["Authorization: Basic YW5uOnB3"], body: "{}", status: 403}
the firewall: {send: GET /ok;a=b, status: 400}
the app's own entry point: {send: GET /entry-point, status: 401, text: mine, reports: 0}
CORS on a refusal:
  {send: GET /admin, with: ["Origin: https://app.example"], status: 401, headers: {Access-Control-Allow-Origin: app.example}}

# Bad input
violations in a body, by their JSON names:
  send: POST /basket
  with: ["Accept-Language: en"]
  body: >
    {"e/mail": "SECRET", "lines": [{"unit_count": 1}, {"unit_count": 0}], "extras": {"a~b c": {"unit_count": 0}},
     "tags": ["a", " "], "ship_city": "x", "payment": {"kind": "card", "no": "1"},
     "wrapping": {"box": {"size": 0}}, "span": {"from": 2, "to": 1}}
  status: 400
  problem:
    code: VALIDATION_FAILED
    errors:
      - {pointer: "#/extras/a~0b%20c/unit_count", code: MIN, detail: must be greater than or equal to 1, info: {value: 1}}
      - {pointer: "#/e~1mail", code: EMAIL, detail: "*** is no address"}
      - {pointer: "#/lines/1/unit_count", code: MIN, detail: must be greater than or equal to 1, info: {value: 1}}
      - {pointer: "#/payment/no", code: SIZE, detail: size must be between 4 and 2147483647, info: {min: 4}}
      - {pointer: "#/ship_city", code: SIZE, detail: size must be between 2 and 2147483647, info: {min: 2}}
      - {pointer: "#/span", code: ASCENDING, detail: must begin before it ends}
      - {pointer: "#/tags/1", code: NOT_BLANK, detail: must not be blank}
      - {pointer: "#/wrapping/box/size", code: MIN, detail: must be greater than or equal to 1, info: {value: 1}}
fields that are set by a creator, a setter or a builder:
  send: POST /basket
  body: '{"login": {"user_name": ""}, "built": {"first_name": ""}}'
  status: 400
  problem: {/errors/0/pointer: "#/built/first_name", /errors/1/pointer: "#/login/accepted", /errors/2/pointer: "#/login/user_name"}
a missing primitive: {send: POST /basket, body: '{"span": {"to": 1}}', status: 400, problem: {errors: [{pointer: "#/span/from", code: REQUIRED, detail: is required}]}}
a binding result that the handler throws:
  {only: [TOMCAT, JETTY], send: POST /rethrown, body: '{"unit_count": 0}', status: 400, problem: {/errors/0/pointer: "#/unit_count"}}
a bad index in a name: {needsFrames: true, send: GET /ids?ids%5Bx%5D=1, status: 400, problem: {code: VALIDATION_FAILED}}
an index that is too high: {send: GET /ids?ids%5B999%5D=1, status: 400, problem: {/errors/0/parameter: "ids[999]"}}
a bad index for a record: {needsFrames: true, send: GET /ids-record?ids%5Bx%5D=1, status: 400}
a mistyped element of a list: {send: "GET /ids-list?ids=1,x", status: 400, problem: {/errors/0/detail: must be an integer}}
a wrong API version: {send: GET /version, status: 400, problem: {detail: Invalid API version.}}
a list body and a parameter at once:
  send: POST /lines?page=0
  body: '[{"unit_count": 0}]'
  status: 400
  problem: {/errors/0/parameter: page, /errors/1/pointer: "#/0/unit_count", /errors/2: null}
a parameter, a header and a cookie:
  send: GET /values?per_page=0
  with: ["X-Tenant: a", "Cookie: theme=b"]
  status: 400
  problem: {/errors/0/cookie: theme, /errors/1/header: X-Tenant, /errors/2/parameter: per_page}
a validated controller: {send: GET /proxied?per_page=0, status: 400, problem: {/errors/0/parameter: per_page, /errors/0/code: MIN}}
a rejected value, in a request with a language:
  {send: POST /basket, with: ["Accept-Language: de"], body: '{"e/mail": "SECRET"}', status: 400, problem: {/errors/0/detail: "*** is no address"}}
a model attribute: {send: GET /search?per_page=0, status: 400, problem: {/errors/0/parameter: per_page, /errors/0/code: MIN}}
a mistyped model attribute:
  {send: GET /search?since=SECRET, status: 400, problem: {errors: [{parameter: since, code: TYPE_MISMATCH, detail: "must be a date, such as 2026-01-31"}]}}
a missing parameter: {send: GET /values, status: 400, problem: {errors: [{parameter: per_page, code: REQUIRED, detail: is required}]}}
a missing header: {send: GET /header, status: 400, problem: {/errors/0/header: X-Tenant}}
a mistyped path variable: {send: GET /orders/x, status: 400, problem: {errors: [{parameter: id, code: TYPE_MISMATCH, detail: must be an integer}]}}
a wrong enum parameter: {send: GET /values?per_page=1&speed=SECRET, status: 400, problem: {/errors/0/detail: "must be one of SLOW, FAST"}}
broken JSON:
  send: POST /basket
  body: "{\n  \"tags\": ]SECRET"
  status: 400
  problem: {code: MALFORMED_BODY, detail: "The request body is not valid JSON at line 2, column 11."}
a wrong JSON type:
  send: POST /basket
  body: '{"lines": [{"unit_count": "SECRET"}]}'
  status: 400
  problem: {errors: [{pointer: "#/lines/0/unit_count", code: TYPE_MISMATCH, detail: must be an integer}]}
a number that is too large:
  send: POST /basket
  body: '{"lines": [{"unit_count": 99999999999}]}'
  status: 400
  problem: {/errors/0/detail: must be an integer from -2147483648 to 2147483647}
a wrong enum value: {send: POST /basket, body: '{"speed": "SECRET"}', status: 400, problem: {/errors/0/detail: "must be one of SLOW, very-fast", /errors/0/info: {allowed: [SLOW, very-fast]}}}
a wrong date: {send: POST /basket, body: '{"day": "SECRET"}', status: 400, problem: {/errors/0/detail: "must be a date, such as 2026-01-31"}}
an unknown subtype:
  {send: POST /basket, body: '{"payment": {"kind": "SECRET"}}', status: 400, problem: {/errors/0/pointer: "#/payment/kind", /errors/0/detail: must be one of card}}
a missing subtype:
  {send: POST /basket, body: '{"payment": {}}', status: 400, problem: {errors: [{pointer: "#/payment/kind", code: REQUIRED, detail: is required}]}}
no body: {send: POST /basket, body: "", status: 400, problem: {code: MALFORMED_BODY}}
a coded error in a JSON constructor: {send: POST /basket, body: '{"sku": "x"}', status: 422, problem: {code: BAD_SKU}}
a violation in a part:
  send: POST /parts
  with: ["Content-Type: multipart/form-data; boundary=b"]
  body: "--b\r\nContent-Disposition: form-data; name=line\r\nContent-Type: application/json\r\n\r\n{\"unit_count\": 0}\r\n--b--\r\n"
  status: 400
  problem: {/errors/0/part: line, /errors/0/code: MIN}
a missing part:
  send: POST /parts
  with: ["Content-Type: multipart/form-data; boundary=b"]
  body: "--b\r\nContent-Disposition: form-data; name=other\r\n\r\nx\r\n--b--\r\n"
  status: 400
  problem: {/errors/0/part: line, /errors/0/code: REQUIRED}
an upload that is too large:
  send: POST /parts
  with: ["Content-Type: multipart/form-data; boundary=b"]
  body: "--b\r\nContent-Disposition: form-data; name=line; filename=a\r\n\r\n<long>\r\n--b--\r\n"
  status: 413
broken multipart: {send: POST /parts, with: ["Content-Type: multipart/form-data; boundary=b"], body: "--b\r\nSECRET", status: 400}
a broken form: {send: POST /form, with: ["Content-Type: application/x-www-form-urlencoded"], body: "since=%zzSECRET", status: 400}
a service's own validation: {send: GET /service, status: 500, problem: {errors: null}}
JSON that the app itself parses: {send: GET /parse, status: 500}
an invalid return value: {only: [TOMCAT, JETTY], send: GET /result, status: 500, problem: {errors: null}}

# Places and expectations
null in an array of primitives:
  {send: POST /v/stock, body: '{"slots": [1, null]}', status: 400, problem: {errors: [{pointer: "#/slots/1", code: REQUIRED, detail: is required}]}}
a quoted number that overflows:
  {send: POST /v/stock, body: '{"serial": "9223372036854775808"}', status: 400, problem: {/errors/0/detail: must be an integer from -9223372036854775808 to 9223372036854775807}}
a parameter that overflows: {send: GET /v/single?count=-32769, status: 400, problem: {/errors/0/detail: must be an integer from -32768 to 32767}}
a wrong enum key:
  send: POST /v/stock
  body: '{"byShelf": {"MIDDLE": 1}}'
  status: 400
  problem: {errors: [{pointer: "#/byShelf/MIDDLE", code: TYPE_MISMATCH, detail: "must be under a key that is one of TOP, BOTTOM", info: {allowed: [TOP, BOTTOM]}}]}
a wrong number key:
  {send: POST /v/stock, body: '{"byNumber": {"x": ""}}', status: 400, problem: {/errors/0/pointer: "#/byNumber/x", /errors/0/detail: must be under a key that is an integer}}
a wrong key in a bean's map:
  {send: GET /v/notes?notes%5BMIDDLE%5D=x, status: 400, problem: {/errors/0/parameter: "notes[MIDDLE]", /errors/0/detail: "must be under a key that is one of TOP, BOTTOM"}}
a wrong key in a form:
  {send: POST /v/notes, with: ["Content-Type: application/x-www-form-urlencoded"], body: "notes%5BMIDDLE%5D=x", status: 400, problem: {/errors/0/parameter: "notes[MIDDLE]"}}
a wrong key in a record's map:
  {send: GET /v/report?notes%5BMIDDLE%5D=x, status: 400, problem: {/errors/0/parameter: "notes[MIDDLE]", /errors/0/detail: "must be under a key that is one of TOP, BOTTOM"}}
keys with brackets and quotes:
  needsFrames: true
  send: POST /v/labels
  body: '{"labels": {"a]b": "", "o''clock": "", "plain": ""}}'
  status: 400
  problem: {code: VALIDATION_FAILED}
a key with a bracket under method validation:
  {needsFrames: true, send: POST /v/labels-list, body: '[{"title": "t", "labels": {"a]b": ""}}]', status: 400, problem: {code: VALIDATION_FAILED}}
the pattern of dates in a body: {send: POST /v/stock, body: '{"days": ["SECRET"]}', status: 400, problem: {/errors/0/detail: must be a date in the form dd.MM.yyyy}}
the pattern of dates in a parameter: {send: GET /v/single?days=SECRET, status: 400, problem: {/errors/0/detail: must be a date in the form dd.MM.yyyy}}
the pattern of a date in a model: {send: GET /v/report?day=SECRET, status: 400, problem: {/errors/0/detail: must be a date in the form dd.MM.yyyy}}
a renamed constructor parameter: {send: GET /v/renamed, status: 400, problem: {/errors/0/parameter: sort-by, /errors/0/code: NOT_BLANK}}
an absent primitive in a query: {send: GET /v/depth, status: 400, problem: {errors: [{parameter: max-depth, code: REQUIRED, detail: is required}]}}
a constructor that refuses its value: {needsFrames: true, send: GET /v/depth?max-depth=0, status: 400, problem: {errors: [{parameter: max-depth, code: INVALID, detail: is not valid}]}}
a constructor that refuses several values: {needsFrames: true, send: GET /v/window?from=2&to=1, status: 400, problem: {errors: [{code: INVALID, detail: is not valid}]}}
a nested constructor that refuses: {needsFrames: true, send: GET /v/report?window.from=2&window.to=1, status: 400, problem: {/errors/0/parameter: window}}
a coded error in a query's constructor: {send: GET /v/window?from=1&to=100, status: 422, problem: {code: TOO_FAR}}
a constructor that fails without input: {send: GET /v/unbuildable, status: 500}
a blank UUID in the path: {send: GET /v/things/%20, status: 400, problem: {errors: [{parameter: id, code: REQUIRED, detail: is required}]}}
an entity in the path that does not exist: {send: GET /v/accounts/2, status: 404, problem: {code: NOT_FOUND, errors: null}}
a path value that its factory refuses: {send: GET /v/accounts/x, status: 400, problem: {/errors/0/parameter: account}}
a bad id for a converted model attribute: {only: [TOMCAT, JETTY], send: GET /v/models/x, status: 400, problem: {/errors/0/parameter: account}}
a path variable that the route lacks: {send: GET /v/misnamed/1, status: 500}
a wrong type in a part:
  send: POST /v/parts
  with: ["Content-Type: multipart/form-data; boundary=b"]
  body: "--b\r\nContent-Disposition: form-data; name=stock\r\nContent-Type: application/json\r\n\r\n{\"serial\": []}\r\n--b--\r\n"
  status: 400
  problem: {errors: [{part: stock, code: TYPE_MISMATCH, detail: "#/serial: must be an integer"}]}
broken JSON in a part:
  send: POST /v/parts
  with: ["Content-Type: multipart/form-data; boundary=b"]
  body: "--b\r\nContent-Disposition: form-data; name=stock\r\nContent-Type: application/json\r\n\r\n{]\r\n--b--\r\n"
  status: 400
  problem: {code: MALFORMED_BODY, detail: "The part 'stock' is not well-formed at line 1, column 2."}
a text in place of a file:
  only: [NETTY]
  send: POST /v/file
  with: ["Content-Type: multipart/form-data; boundary=b"]
  body: "--b\r\nContent-Disposition: form-data; name=file\r\n\r\nx\r\n--b--\r\n"
  status: 400
  problem: {errors: [{part: file, code: TYPE_MISMATCH, detail: must be a file}]}
a text among files:
  only: [NETTY]
  send: POST /v/files
  with: ["Content-Type: multipart/form-data; boundary=b"]
  body: "--b\r\nContent-Disposition: form-data; name=files\r\n\r\nx\r\n--b--\r\n"
  status: 400
  problem: {/errors/0/part: files}
a handler's own errors about the body:
  {send: POST /v/taken, body: "{}", status: 400, problem: {errors: [{pointer: "#/unit_count", code: SOLD_OUT, detail: is sold out}]}}
a handler's own errors about another object:
  {send: GET /v/own-target, status: 400, problem: {errors: [{parameter: max-depth, code: TOO_DEEP, detail: is too deep}]}}

# Negotiation and languages
a handler that produces CSV: {send: GET /csv, with: ["Accept: text/csv"], status: 409}
a malformed Accept: {send: GET /filter/coded, with: ["Accept: ;;xml/"], status: 429}
a browser, in an app without error pages:
  {send: GET /orders/1, with: ["Accept: text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"], status: 404}
a client that prefers XML:
  send: GET /orders/1
  with: ["Accept: application/xml, application/json;q=0.5"]
  status: 404
  headers: {Content-Type: application/problem+xml, Vary: Accept}
  text: "<?xml version=\"1.0\" encoding=\"UTF-8\"?><problem xmlns=\"urn:ietf:rfc:7807\"><type>/problems/order-not-found</type>\
    <title>Order not found</title><status>404</status><detail>Order 1 doesn't exist</detail><instance>/orders/1</instance>\
    <code>ORDER_NOT_FOUND</code><errno>1001</errno><info><orderId>1</orderId></info></problem>"
HEAD: {send: HEAD /orders/1, status: 404, headers: {Content-Type: application/problem+json}, text: ""}
a translation:
  send: GET /orders/1
  with: ["Accept-Language: fr-CH, en;q=0.5"]
  status: 404
  headers: {Content-Language: fr, Vary: Accept-Language}
  problem: {title: Commande introuvable, detail: "La commande 1 n'existe pas", code: ORDER_NOT_FOUND, type: /problems/order-not-found}
a translation that a child inherits: {send: GET /code/ORDER_ARCHIVED, with: ["Accept-Language: fr"], status: 410, problem: {title: Commande introuvable, errno: null}}
a translated built-in code: {send: GET /filter/boom, with: ["Accept-Language: fr"], status: 500, problem: {detail: "Quelque chose n'a pas marché."}}
a translated violation: {send: GET /values, with: ["Accept-Language: fr"], status: 400, problem: {/errors/0/detail: est obligatoire}}
a translated constraint:
  {send: GET /values?per_page=0, with: ["Accept-Language: de"], status: 400, headers: {Content-Language: de}, problem: {/errors/0/detail: muss größer-gleich 1 sein}}
a language without a translation:
  {send: GET /orders/1, with: ["Accept-Language: ja"], status: 404, headers: {Content-Language: null}, problem: {title: Order not found}}

# Output that already began
a filter's encoding: {only: [TOMCAT, JETTY], send: GET /orders/404, status: 404, headers: {Content-Encoding: identity}}
the encoding of a filter that the failure has passed: {only: [TOMCAT, JETTY], send: GET /boom/encoded, status: 500, headers: {Content-Encoding: null}}
a download that is not committed:
  send: GET /download
  with: ["Origin: https://app.example"]
  status: 500
  headers: {Content-Disposition: null, Content-Encoding: null, ETag: null, Access-Control-Allow-Origin: app.example, X-Content-Type-Options: nosniff}
