<%@ taglib prefix="shiro" uri="http://shiro.apache.org/tags" %>
<%@ taglib prefix="log" uri="http://logging.apache.org/log4j/tld/log" %>
<log:error message="A visitor has no account"/>
<shiro:guest>Please sign in</shiro:guest>
<shiro:hasRole name="reader">Read on</shiro:hasRole>
