<!-- The tests plant failures, whose traces would only mislead. -->
<configuration>
  <root level="OFF"/>
</configuration>
