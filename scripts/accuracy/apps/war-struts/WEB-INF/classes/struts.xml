<!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration 2.5//EN"
  "http://struts.apache.org/dtds/struts-2.5.dtd">
<struts>
  <package name="rooms" extends="struts-default">
    <action name="booking" class="rooms.Booking">
      <result>/WEB-INF/booking.jsp</result>
    </action>
  </package>
</struts>
