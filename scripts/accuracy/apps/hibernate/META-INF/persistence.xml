<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="library">
    <class>library.Library$Author</class>
    <class>library.Library$Book</class>
    <properties>
      <property name="jakarta.persistence.jdbc.url" value="jdbc:h2:mem:library"/>
      <property name="hibernate.hbm2ddl.auto" value="create"/>
    </properties>
  </persistence-unit>
</persistence>
