<Configuration>
  <Appenders>
    <File name="trail" fileName="audit.json"><JsonTemplateLayout/></File>
  </Appenders>
  <Loggers>
    <AsyncRoot level="info"><AppenderRef ref="trail"/></AsyncRoot>
  </Loggers>
</Configuration>
