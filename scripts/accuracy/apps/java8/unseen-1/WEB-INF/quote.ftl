<html><body>Total: ${total}</body></html>
