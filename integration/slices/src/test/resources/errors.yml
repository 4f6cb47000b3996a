errors:
  definitions:
    ORDER_NOT_FOUND:
      status: 404
      detail: No order {orderId}
