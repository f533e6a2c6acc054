<!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 2.3//EN"
  "http://struts.apache.org/dtds/struts-2.3.dtd">
<struts>
  <package name="shop" namespace="/" extends="struts-default">
    <action name="quote" class="app.Main">
      <result type="freemarker">/WEB-INF/quote.ftl</result>
    </action>
  </package>
</struts>
