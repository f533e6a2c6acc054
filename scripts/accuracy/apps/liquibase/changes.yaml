databaseChangeLog:
  - changeSet:
      id: towns
      author: build
      changes:
        - createTable: { tableName: town, columns: [{ column: { name: name, type: varchar(20) } }] }
        - loadData: { tableName: town, file: towns.csv }
