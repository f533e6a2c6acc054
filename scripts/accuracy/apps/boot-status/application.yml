server:
  address: 127.0.0.1
  port: 0
status:
  text: all is well
logging:
  level:
    status: debug
