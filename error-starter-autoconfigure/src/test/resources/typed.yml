errors:
  definitions:
    ORDER_NOT_FOUND:
      status: 404
      detail: No order {orderId}
      required-info: orderId:Long
    OUT_OF_STOCK:
      status: 409
      detail: Only {left} left
