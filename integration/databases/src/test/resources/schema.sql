drop table if exists person;
drop table if exists club;

create table club (id int primary key);

create table person (
  id int primary key,
  email varchar(80) not null,
  nick varchar(80),
  badge varchar(80),
  age int,
  club int,
  constraint uk_person_email unique (email),
  constraint uk_person_nick unique (nick),
  constraint uk_person_badge unique (badge),
  constraint ck_person_age check (age >= 18),
  constraint fk_person_club foreign key (club) references club (id)
);

insert into club values (1);
insert into person values (1, 'SECRET', 'x'' for key ''uk_person_email', 'b1', 30, 1);
insert into person values (2, 'second', '"UK_PERSON_EMAIL: " ON ', 'b2', 30, 1);
