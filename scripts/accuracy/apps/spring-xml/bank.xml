<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xmlns:tx="http://www.springframework.org/schema/tx"
       xsi:schemaLocation="
         http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
         http://www.springframework.org/schema/aop http://www.springframework.org/schema/aop/spring-aop.xsd
         http://www.springframework.org/schema/tx http://www.springframework.org/schema/tx/spring-tx.xsd">
  <bean id="source" class="org.apache.commons.dbcp2.BasicDataSource" destroy-method="close">
    <property name="url" value="jdbc:hsqldb:mem:bank"/>
  </bean>
  <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager">
    <constructor-arg ref="source"/>
  </bean>
  <bean class="bank.JdbcAccounts">
    <constructor-arg ref="source"/>
    <constructor-arg value="#{1 + 1}"/>
  </bean>
  <tx:advice id="transactions">
    <tx:attributes><tx:method name="*"/></tx:attributes>
  </tx:advice>
  <aop:config>
    <aop:advisor advice-ref="transactions" pointcut="execution(* bank.Accounts.*(..))"/>
  </aop:config>
</beans>
