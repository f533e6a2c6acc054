<%@ taglib prefix="s" uri="/struts-tags" %>
<s:form action="booking"><s:textfield name="nights" label="Nights"/></s:form>
<p><s:property value="nights"/> nights in ${season}</p>
