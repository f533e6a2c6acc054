create table stock (item varchar(40) primary key, amount int not null);
insert into stock values ('bolts', 50);
