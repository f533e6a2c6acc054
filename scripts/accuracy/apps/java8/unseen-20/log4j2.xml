<Configuration>
  <Appenders>
    <File name="file" fileName="daemon.log">
      <PatternLayout pattern="%d %p [%t] %c - %m%n"/>
    </File>
  </Appenders>
  <Loggers>
    <Root level="info">
      <AppenderRef ref="file"/>
    </Root>
  </Loggers>
</Configuration>
