<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>
<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %>
<spring:url var="list" value="/guests"/>
<a href="${list}"><c:forEach var="guest" items="${guests}"><c:out value="${motto}, ${guest}. "/></c:forEach></a>
